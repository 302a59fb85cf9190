// A ring, edged with the background's colour so that it reads on anything.
in vec2 pixels;
flat in float ringRadius;

void main() {
    if (dashed * fract(12.0 * atan(pixels.y, pixels.x) / TURN) > 0.55) discard;
    float gap = abs(length(pixels) - ringRadius) * pixelRatio;
    float ring = clamp(1.3 * pixelRatio + 0.5 - gap, 0.0, 1.0);
    float halo = 0.8 * clamp(2.8 * pixelRatio + 0.5 - gap, 0.0, 1.0);
    fragment = mix(vec4(background, 1.0) * halo, vec4(colour, 1.0), ring) * alpha;
}

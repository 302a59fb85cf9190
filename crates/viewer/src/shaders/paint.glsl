// Shared by the fragment shaders. Light works on sRGB values and never brightens a flat face,
// so one that is turned to the light has exactly its colour.
uniform vec3 background;
uniform float alpha, edges, relief, fog, dashed;

const vec3 SHADOW = vec3(0.50, 0.52, 0.61);

in vec3 position;
out vec4 fragment;

vec3 lit(vec3 surface, vec3 normal, float openness) {
    float brightness = mix(0.12, 1.0, smoothstep(-0.7, 0.9, dot(normal, light)));
    return surface * mix(vec3(1.0), mix(SHADOW, vec3(1.0), brightness) * openness, relief);
}

// Darkens a polygon along its edges, which are where a coordinate of `rim` is ±1.
// The lines fade on polygons too small to carry them.
vec3 edged(vec3 surface, vec3 rim, vec3 rimPerPixel) {
    vec3 pixels = (1.0 - abs(rim)) / max(rimPerPixel, 1e-6);
    float line = 1.0 - smoothstep(0.0, 0.5 + 0.55 * pixelRatio, min(pixels.x, min(pixels.y, pixels.z)));
    float width = 1.0 / (max(rimPerPixel.x, max(rimPerPixel.y, rimPerPixel.z)) * pixelRatio);
    return surface * (1.0 - edges * line * smoothstep(0.5, 9.0, width));
}

void emit(vec3 surface) {
    float depth = (distance(eye, position) - distance(eye, middle)) / reach;
    fragment = vec4(mix(surface, background, fog * smoothstep(-0.1, 1.0, depth)), 1.0) * alpha;
}

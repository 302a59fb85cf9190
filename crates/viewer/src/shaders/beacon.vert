// A square that faces the eye, around a ball.
uniform vec3 centre;
uniform float radius;

out vec2 pixels;
flat out float ringRadius;

void main() {
    ringRadius = max(1.3 * radius / pixelAt(centre), leastRadius);
    pixels = square() * (ringRadius + 6.0);
    place(centre + (right * pixels.x + up * pixels.y) * pixelAt(centre));
}

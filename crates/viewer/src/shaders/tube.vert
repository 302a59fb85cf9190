// The sleeve between each `TubeRing` and the next.
flat out vec3 surface;
out vec3 normal;

void main() {
    int record = 3 * (item() + ring());
    vec4 centre = texel(records, record), u = texel(records, record + 1), v = texel(records, record + 2);
    float angle = TURN * float(side()) / float(sides);
    normal = u.xyz * cos(angle) + v.xyz * sin(angle);
    place(centre.xyz + normal * centre.w * max(1.0, leastRadius * pixelAt(centre.xyz) / u.w));
    surface = colour;
}

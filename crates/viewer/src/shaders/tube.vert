// The sleeve between each `TubeRing` and the next.
uniform float girth, outline;

flat out vec3 surface;
out vec3 normal;
out float dashes;

void main() {
    int record = 3 * (item() + ring());
    vec4 centre = texel(records, record), u = texel(records, record + 1), v = texel(records, record + 2);
    float angle = TURN * float(side()) / float(sides);
    // The discs that close a tube have no outline.
    float other = texel(records, 3 * (item() + 1 - ring())).w;
    float pixel = pixelAt(centre.xyz);
    normal = u.xyz * cos(angle) + v.xyz * sin(angle);
    place(centre.xyz + normal * (centre.w * max(girth, leastRadius * pixel / u.w) + sign(centre.w * other) * outline * pixel));
    surface = colour;
    dashes = v.w / max(4.0 * u.w, 12.0 * pixelAt(middle));
}

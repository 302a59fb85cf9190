// Edges and vertices as capsules: half of the rings cap each end. A record is a `Piece`.
uniform int dimension;

flat out vec3 surface;
out vec3 normal;
out float dashes;

void main() {
    vec4 origin = texel(records, 4 * item()), x = texel(records, 4 * item() + 1);
    float born = progress(origin.w), gone = progress(x.w);
    gl_Position = NOWHERE;
    if (born == 0.0 || gone == 1.0 || isCutAway(0.5 * (origin.xyz + x.xyz))) return;

    vec3 along = x.xyz == origin.xyz ? up : normalize(x.xyz - origin.xyz);
    vec3 u = normalize(cross(along, abs(along.z) < 0.9 ? vec3(0.0, 0.0, 1.0) : vec3(1.0, 0.0, 0.0)));
    int end = ring() / (rings / 2);
    float latitude = 0.5 * TURN * (float(ring() - end) / float(rings - 2) - 0.5);
    float longitude = TURN * float(side()) / float(sides);
    normal = along * sin(latitude) + (u * cos(longitude) + cross(along, u) * sin(longitude)) * cos(latitude);

    // Edges shrink less than other cells, or a thinned loop would look broken.
    float share = mix(0.5, float(end) * (1.0 - gone), mix(cellScale, 1.0, 0.6));
    vec3 point = mix(origin.xyz, x.xyz, share);
    float radius = max(texel(records, 4 * item() + 3).w, leastRadius * (dimension == 0 ? 2.2 : 1.0) * pixelAt(point));
    place(point + normal * radius * smoothstep(0.0, 0.3, born));
    dashes = 0.0;
    surface = colourOf(dimension);
}

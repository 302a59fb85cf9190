// The polygons of cells of one shape. A record is a `Piece`.
uniform vec3 corners[24], rims[4], centre, sink;
uniform int polygons, dimension;
uniform float outerOnly, skippedStep, unit;

flat out vec3 surface;
flat out float sliced;
out vec3 normal, rim;
out float openness;

void main() {
    int piece = item() / polygons;
    int polygon = item() - piece * polygons;
    vec4 origin = texel(records, 4 * piece), x = texel(records, 4 * piece + 1);
    float born = progress(origin.w), gone = progress(x.w);
    gl_Position = NOWHERE;
    if (born == 0.0 || gone == 1.0 || x.w == skippedStep) return;

    vec4 y = texel(records, 4 * piece + 2), z = texel(records, 4 * piece + 3);
    mat3 frame = mat3(x.xyz - origin.xyz, y.xyz - origin.xyz, z.xyz - origin.xyz);
    if (isCutAway(origin.xyz + frame * centre)) return;
    if (outerOnly > 0.0 && (int(y.w) >> polygon & 1) == 0) return;

    // A collapse pushes the free face in, towards what lies opposite it.
    int start = polygon * sides;
    vec3 corner = mix(corners[start + side()], sink, gone);
    place(origin.xyz + frame * mix(centre, corner, cellScale * smoothstep(0.0, 0.3, born)));
    normal = cross(frame * (corners[start + 1] - corners[start]), frame * (corners[start + 2] - corners[start]));
    normal = normalize(dot(normal, eye - position) < 0.0 ? -normal : normal);
    surface = colourOf(dimension);
    rim = rims[side()];
    // Little light reaches the faces that other cells lie against.
    openness = (int(y.w) >> polygon & 1) == 0 ? 0.8 : 1.0;
    // The cells along a cut are bright and the rest dim, so that a cavity reads as one.
    float behind = (cutOffset - dot(cutNormal, origin.xyz + frame * centre)) / unit;
    if (isCutAway(eye)) openness = mix(1.0, 0.8 * openness, smoothstep(1.0, 1.5, behind));
    sliced = 0.0;
}

// A polygon of a voxel or of a cell.
flat in vec3 normal, surface;
// Whether the clip plane passes through it, or takes or leaves it whole.
flat in float sliced;
in vec3 rim;
in float openness;

void main() {
    vec3 rimPerPixel = fwidth(rim);
    if (sliced > 0.0 && isCutAway(position)) discard;
    vec3 facing = dot(normal, eye - position) < 0.0 ? -normal : normal;
    emit(edged(lit(surface, facing, clamp(openness, 0.3, 1.0)), rim, rimPerPixel));
}

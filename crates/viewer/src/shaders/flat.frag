// A polygon of a voxel or of a cell.
flat in vec3 surface;
// Whether the clip plane passes through it, or takes or leaves it whole.
flat in float sliced;
in vec3 normal, rim;
in float openness;

void main() {
    vec3 rimPerPixel = fwidth(rim);
    if (sliced > 0.0 && isCutAway(position)) discard;
    emit(edged(lit(surface, normal, clamp(openness, 0.3, 1.0)), rim, rimPerPixel));
}

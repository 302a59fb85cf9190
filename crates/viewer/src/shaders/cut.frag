// Keeps the points of the clip plane that are in a black voxel.
uniform sampler2D values;
uniform vec3 origin, scale, size;
uniform mat3 inverseBasis;
uniform float peels, bcc;

// The centre of the voxel that holds a point, both in the lattice's own units.
vec3 nearest(vec3 point) {
    if (bcc == 0.0) return round(point);
    vec3 even = 2.0 * round(point / 2.0), odd = 2.0 * floor(point / 2.0) + 1.0;
    return distance(point, even) <= distance(point, odd) ? even : odd;
}

void main() {
    vec3 point = (position - origin) / scale;
    vec3 rimPerPixel = 2.0 * fwidth(point);
    vec3 centre = nearest(point);
    ivec3 voxel = ivec3(clamp(round(inverseBasis * (centre * scale)) + 1.0, vec3(0.0), size - 1.0));
    int site = voxel.x + int(size.x) * (voxel.y + int(size.y) * voxel.z);
    float value = round(255.0 * texel(values, site / 4)[site % 4]);
    if (value <= peels * round(time)) discard;

    vec3 offset = point - centre;
    vec3 rim = bcc == 0.0 ? 2.0 * offset * (1.0 - abs(cutNormal)) : vec3(dot(abs(offset), vec3(1.0)) / 1.5);
    emit(edged(lit(colourOf(int(value) - 1), cutNormal, 1.0), rim, rimPerPixel));
}

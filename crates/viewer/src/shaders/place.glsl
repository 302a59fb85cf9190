// Shared by the vertex shaders. Each item has `rings` rings of `sides` vertices.
uniform mat4 viewProjection;
uniform sampler2D records;
uniform int first, rings, sides;
uniform float lift, leastRadius, cellScale;

const vec4 NOWHERE = vec4(2.0, 2.0, 2.0, 1.0);

out vec3 position;

int item() {
    return first + gl_VertexID / (rings * sides);
}

int ring() {
    return gl_VertexID / sides % rings;
}

int side() {
    return gl_VertexID % sides;
}

// The corner of a square that this vertex is.
vec2 square() {
    return vec2(side() == 1 || side() == 2, side() >= 2) * 2.0 - 1.0;
}

float pixelAt(vec3 point) {
    return distance(eye, point) / focal;
}

// How far the step that is number `step` from 1 has gone, from 0 to 1.
float progress(float step) {
    return step == 0.0 ? 1.0 : clamp((time - step + 1.0) / window, 0.0, 1.0);
}

void place(vec3 point) {
    position = point;
    gl_Position = viewProjection * vec4(mix(point, eye, min(lift / distance(eye, point), 0.5)), 1.0);
}

#version 400

uniform float time;
in vec2 at;
out vec4 color;

subroutine vec3 Paint(vec3 point);
subroutine vec3 Light(vec3 paint, vec3 normal);
subroutine uniform Paint paint;
subroutine uniform Light light;

const vec3 sun = normalize(vec3(-0.5, 0.6, 0.7));

subroutine(Paint) vec3 copper(vec3 point) { return vec3(0.9, 0.45, 0.2); }

subroutine(Paint) vec3 stripes(vec3 point) {
	return mix(vec3(0.1, 0.4, 0.9), vec3(0.9), smoothstep(-0.1, 0.1, sin(12 * (point.x + point.y))));
}

subroutine(Paint) vec3 marble(vec3 point) {
	float vein = abs(sin(5 * point.x + 2 * sin(6 * point.y + 2 * sin(7 * point.z))));
	return mix(vec3(0.05, 0.35, 0.25), vec3(0.75, 0.95, 0.85), sqrt(vein));
}

subroutine(Paint) vec3 rainbow(vec3 point) { return 0.55 + 0.45 * cos(4 * point.y + 2 * point.x + vec3(0, 2, 4)); }

subroutine(Light) vec3 glossy(vec3 paint, vec3 normal) {
	return paint * (0.15 + 0.85 * max(dot(normal, sun), 0)) + 0.7 * pow(max(reflect(-sun, normal).z, 0), 30);
}

subroutine(Light) vec3 cartoon(vec3 paint, vec3 normal) {
	return paint * (0.3 + 0.25 * ceil(3 * max(dot(normal, sun), 0))) * smoothstep(0.25, 0.3, normal.z);
}

void main() {
	vec2 p = at / 0.88;
	vec3 normal = vec3(p, sqrt(max(1 - dot(p, p), 0)));
	vec3 point = vec3(mat2(cos(time), sin(time), -sin(time), cos(time)) * normal.xz, normal.y).xzy;
	color = vec4(mix(light(paint(point), normal), vec3(0.09, 0.1, 0.13), smoothstep(0.985, 1, length(p))), 1);
}

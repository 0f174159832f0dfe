// Current values, glBegin blocks and evaluators.
#include "fixed.h"

CASE(merged_blocks_keep_their_own_values) {
	glColor3f(1, 0, 0);
	glBegin(GL_QUADS), corners(-1, 0), glEnd();
	glColor3f(0, 1, 0);
	glBegin(GL_POLYGON), corners(0, 1), glEnd();
	glColor3f(0, 0, 1);
	EXPECT_PIXEL(LEFT, MIDDLE, RED);
	EXPECT_PIXEL(RIGHT, MIDDLE, GREEN);
	cover();
	EXPECT_PIXEL(LEFT, MIDDLE, BLUE);
}

CASE(incomplete_primitive_does_not_join_the_next_block) {
	glBegin(GL_TRIANGLES), glVertex2f(-1, -1), glVertex2f(3, -1), glEnd();
	glBegin(GL_TRIANGLES), glVertex2f(-1, 3), glEnd();
	EXPECT_PIXEL(MIDDLE, MIDDLE, BLANK);
}

CASE(material_changes_between_vertices) {
	glEnable(GL_LIGHTING);
	glLightModelfv(GL_LIGHT_MODEL_AMBIENT, FLOATS(0, 0, 0, 1));
	glMaterialfv(GL_FRONT, GL_EMISSION, FLOATS(1, 0, 0, 1));
	glBegin(GL_QUADS);
	corners(-1, 0);
	glMaterialfv(GL_FRONT, GL_EMISSION, FLOATS(0, 1, 0, 1));
	corners(0, 1);
	glEnd();
	EXPECT_PIXEL(LEFT, MIDDLE, RED);
	EXPECT_PIXEL(RIGHT, MIDDLE, GREEN);
	cover();
	EXPECT_PIXEL(LEFT, MIDDLE, GREEN);
}

CASE(shader_sees_each_blocks_tracked_material) {
	glUseProgram(BUILD({GL_VERTEX_SHADER, "void main() { gl_Position = gl_Vertex; gl_FrontColor = gl_FrontMaterial.diffuse; }"}));
	glEnable(GL_COLOR_MATERIAL);
	glColor3f(1, 0, 0), glRectf(-1, -1, 0, 1);
	glColor3f(0, 1, 0), glRectf(0, -1, 1, 1);
	EXPECT_PIXEL(LEFT, MIDDLE, RED);
	EXPECT_PIXEL(RIGHT, MIDDLE, GREEN);
}

CASE(shader_sees_a_blocks_material_after_its_end) {
	glUseProgram(BUILD({GL_VERTEX_SHADER, "void main() { gl_Position = gl_Vertex; gl_FrontColor = gl_FrontMaterial.diffuse; }"}));
	glMaterialfv(GL_FRONT, GL_DIFFUSE, FLOATS(1, 0, 0, 1));
	glBegin(GL_QUADS), glMaterialfv(GL_FRONT, GL_DIFFUSE, FLOATS(0, 1, 0, 1)), corners(-1, 0), glEnd();
	glBegin(GL_QUADS), corners(0, 1), glEnd();
	EXPECT_PIXEL(LEFT, MIDDLE, RED);
	EXPECT_PIXEL(RIGHT, MIDDLE, GREEN);
}

CASE(generic_attributes_of_every_type_travel_with_vertices) {
	glUseProgram(BUILD({GL_VERTEX_SHADER,
	                    "#version 410 compatibility\n"
	                    "layout(location = 0) in vec4 at; layout(location = 1) in ivec2 i; layout(location = 2) in dvec4 d;\n"
	                    "void main() { gl_Position = at; gl_FrontColor = vec4(i.y == -7, d.w, 0, 1); }"}));
	glBegin(GL_QUADS);
	for (int half = 0; half < 2; half++) {
		glVertexAttribI2i(1, 0, half ? 0 : -7);
		glVertexAttribL4d(2, 0, 0, 0, half);
		glVertexAttrib2f(0, half - 1, -1), glVertexAttrib2f(0, half, -1);
		glVertexAttrib2f(0, half, 1), glVertexAttrib2f(0, half - 1, 1);
	}
	glEnd();
	EXPECT_PIXEL(LEFT, MIDDLE, RED);
	EXPECT_PIXEL(RIGHT, MIDDLE, GREEN);
}

CASE(begin_and_end_must_pair) {
	EXPECT_ERROR(glEnd(), GL_INVALID_OPERATION);
	EXPECT_ERROR(glBegin(GL_FOG), GL_INVALID_ENUM);
	glBegin(GL_POINTS), glTranslatef(1, 0, 0), glEnd();
	EXPECT(glGetError(), GL_INVALID_OPERATION);
	EXPECT(float_of(GL_MODELVIEW_MATRIX, 12), 0);
}

CASE(evaluated_mesh_leaves_the_current_colour) {
	glMap2f(GL_MAP2_VERTEX_3, 0, 1, 3, 2, 0, 1, 6, 2, FLOATS(-1, -1, 0, 0, -1, 0, -1, 1, 0, 0, 1, 0));
	glMap2f(GL_MAP2_COLOR_4, 0, 1, 4, 1, 0, 1, 4, 1, FLOATS(0, 1, 0, 1));
	glEnable(GL_MAP2_VERTEX_3), glEnable(GL_MAP2_COLOR_4);
	glMapGrid2f(3, 0, 1, 2, 0, 1);
	glEvalMesh2(GL_FILL, 0, 3, 0, 2);
	EXPECT_PIXEL(LEFT, MIDDLE, GREEN);
	EXPECT_PIXEL(RIGHT, MIDDLE, BLANK);
	EXPECT(float_of(GL_CURRENT_COLOR, 0), 1);
	GLint points[12];
	glGetMapiv(GL_MAP2_VERTEX_3, GL_COEFF, points);
	EXPECT(points[4], 1);
	EXPECT_ERROR(glGetnMapivARB(GL_MAP2_VERTEX_3, GL_COEFF, 44, points), GL_INVALID_OPERATION);
}

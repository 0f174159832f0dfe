// The front answers some calls by itself. A program must not be able to tell, but for the crossings that it saves.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <pthread.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "cases.h"

// Every crossing into Go holds off cancellation, and then allows it again.
static __thread int crossings;
int pthread_setcancelstate(int state, int *old) {
	crossings += !old;
	return ((int (*)(int, int *))dlsym(RTLD_NEXT, "pthread_setcancelstate"))(state, old);
}

enum { NAMES = 3, BUFFER_SIZE = 256, STEPS = 6000 };

static const char *const FRAGMENT_SHADERS[] = {
	"#version 430\nlayout(location = 1) uniform vec4 a; uniform vec4 b; out vec4 color; void main() { color = a + b; }",
	"#version 430\nlayout(location = 3) uniform vec4 a; out vec4 color; void main() { color = a; }",
};

static GLuint shader_of(int source) {
	GLuint shader = glCreateShader(GL_FRAGMENT_SHADER);
	glShaderSource(shader, 1, &FRAGMENT_SHADERS[source], NULL);
	glCompileShader(shader);
	return shader;
}

static GLuint program_of(GLuint shader) {
	GLuint program = glCreateProgram();
	glAttachShader(program, shader);
	return link_or_fail(program);
}

static void swap_shader(GLuint program, GLuint old, GLuint new) {
	glDetachShader(program, old);
	glAttachShader(program, new);
	glLinkProgram(program);
}

// One run of a random sequence, and all that the program saw in it.
static struct {
	bool defeated;
	unsigned seed;
	GLuint shaders[2], programs[NAMES], arrays[NAMES];
	GLsync syncs[NAMES];
	int seen_count;
	struct sighting {
		int step;
		const char *what;
		int64_t value;
	} seen[40 * STEPS];
	int step;
} run;

static int below(int limit) { return rand_r(&run.seed) / 16 % limit; }
#define ANY(...) ((const GLenum[]){__VA_ARGS__})[below(COUNT(((const GLenum[]){__VA_ARGS__})))]

static void see(const char *what, int64_t value) { run.seen[run.seen_count++] = (struct sighting){run.step, what, value}; }
#define SEE(value) see(#value, value)

// glDeleteProgram(0) does nothing, but the front takes it to change everything. Between glBegin and glEnd it raises
// the same error as the call that follows it.
static void defeat_shortcuts(void) {
	if (run.defeated)
		glDeleteProgram(0);
}

static GLenum any_capability(void) { return ANY(GL_BLEND, GL_SCISSOR_TEST, GL_TEXTURE_2D, GL_VERTEX_ARRAY, GL_VIEWPORT); }
static GLenum any_buffer_target(void) { return ANY(GL_ARRAY_BUFFER, GL_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER, GL_UNIFORM_BUFFER); }

static void ask_state(void) {
	GLint values[5] = {UNTOUCHED, UNTOUCHED, UNTOUCHED, UNTOUCHED, UNTOUCHED};
	GLenum name = ANY(GL_VIEWPORT, GL_SCISSOR_BOX, GL_CURRENT_PROGRAM, GL_ACTIVE_TEXTURE, GL_TEXTURE_BINDING_2D, GL_TEXTURE_BINDING_3D,
	                  GL_ARRAY_BUFFER_BINDING, GL_ELEMENT_ARRAY_BUFFER_BINDING, GL_UNIFORM_BUFFER_BINDING, GL_VERTEX_ARRAY_BINDING,
	                  GL_DRAW_FRAMEBUFFER_BINDING, GL_READ_FRAMEBUFFER_BINDING, GL_RENDERBUFFER_BINDING, GL_BLEND, GL_MAX_VIEWPORT_DIMS,
	                  GL_MATRIX_MODE, GL_TRIANGLES);
	defeat_shortcuts();
	if (below(8))
		glGetIntegerv(name, values);
	else if (below(2))
		glGetFloatv(name, (GLfloat *)values);
	else
		glGetBooleanv(name, (GLboolean *)values);
	for (int i = 0; i < COUNT(values); i++)
		SEE(values[i]);
}

static void ask(void) {
	defeat_shortcuts();
	switch (below(8)) {
	case 0:
		SEE(glIsEnabled(any_capability()));
		break;
	case 1: {
		GLuint program = run.programs[below(NAMES)];
		SEE(glGetUniformLocation(program, below(2) ? "a" : "b"));
		break;
	}
	case 2:
		SEE(glGetString(ANY(GL_VENDOR, GL_VERSION, GL_BLEND)) != NULL);
		break;
	default:
		ask_state();
	}
}

// There are few values, so that state often returns to what it was.
static void change(void) {
	GLuint name = below(NAMES), size = ANY(8, 16, -1);
	switch (below(14)) {
	case 0: return glViewport(0, 0, size, 8);
	case 1: return glScissor(0, 0, size, 8);
	case 2: return glEnable(any_capability());
	case 3: return glDisable(any_capability());
	case 4: return glUseProgram(below(5) ? run.programs[name] : 0);
	case 5: return glActiveTexture(GL_TEXTURE0 + ANY(0, 1, 20, 1000));
	case 6: return glBindTexture(ANY(GL_TEXTURE_2D, GL_TEXTURE_3D), name);
	case 7:
	case 8: return glBindBuffer(any_buffer_target(), name);
	case 9: return glBindBufferBase(GL_UNIFORM_BUFFER, size, name);
	case 10: return glBindVertexArray(run.arrays[name]);
	case 11: return glBindFramebuffer(ANY(GL_FRAMEBUFFER, GL_DRAW_FRAMEBUFFER, GL_READ_FRAMEBUFFER, GL_BLEND), name);
	case 12: return glBindRenderbuffer(ANY(GL_RENDERBUFFER, GL_BLEND), name);
	default: return glUniform4f(size / 8, 1, 1, 1, 1);
	}
}

// Makes a call that changes state in a roundabout way, or changes what later calls do.
static void upset(void) {
	GLuint name = below(NAMES);
	switch (below(24)) {
	case 0: return glBegin(GL_POINTS);
	case 1: return glNewList(1 + name, ANY(GL_COMPILE, GL_COMPILE_AND_EXECUTE));
	case 2: return glCallList(1 + name);
	case 3: return glPushAttrib(GL_ALL_ATTRIB_BITS), glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
	case 4: return glPopAttrib(), glPopClientAttrib();
	case 5: return glDeleteTextures(1, &name);
	case 6: return glDeleteBuffers(1, &name);
	case 7: return glDeleteFramebuffers(1, &name), glDeleteRenderbuffers(1, &name);
	case 8: return glViewportIndexedf(0, 0, 0, 7.75, 8);
	case 9: return glEnablei(GL_BLEND, name);
	case 10: return glBindTextureUnit(0, name);
	case 11: return swap_shader(run.programs[name], run.shaders[name % 2], run.shaders[1 - name % 2]);
	case 12: return swap_shader(run.programs[name], run.shaders[1 - name % 2], run.shaders[name % 2]);
	case 13: return glDeleteProgram(run.programs[name]);
	case 14: return glAttachShader(run.programs[name], run.shaders[below(2)]), glLinkProgram(run.programs[name]);
	case 15:
	case 16:
		glEnd();
		glAttachShader(run.programs[name] = glCreateProgram(), run.shaders[name % 2]);
		return glLinkProgram(run.programs[name]);
	case 17: return glXSwapBuffers(display, window);
	case 18:
	case 19:
	case 20: return glBufferData(any_buffer_target(), BUFFER_SIZE >> name, (char[BUFFER_SIZE]){0}, GL_STREAM_DRAW);
	default: return glEnd(), glEndList();
	}
}

static void map(void) {
	const GLbitfield unsynchronized = GL_MAP_WRITE_BIT | GL_MAP_UNSYNCHRONIZED_BIT;
	GLenum target = any_buffer_target();
	GLbitfield access = below(6) ? unsynchronized : ANY(GL_MAP_WRITE_BIT, unsynchronized | GL_MAP_READ_BIT, unsynchronized | GL_MAP_INVALIDATE_RANGE_BIT);
	for (int turns = below(4); turns >= 0; turns--) {
		int offset = 16 * below(18) - 16, length = ANY(16, 16, 16, 64, 0);
		defeat_shortcuts();
		char *memory = glMapBufferRange(target, offset, length, access);
		SEE(memory != NULL);
		if (memory)
			memset(memory, run.step + turns, length);
		if (!below(8))
			change();
		defeat_shortcuts();
		if (below(16))
			SEE(glUnmapBuffer(target));
	}
}

static void fence(void) {
	GLsync *sync = &run.syncs[below(NAMES)];
	if (below(2))
		glDeleteSync(*sync);
	defeat_shortcuts();
	GLenum condition = below(8) ? GL_SYNC_GPU_COMMANDS_COMPLETE : GL_BLEND;
	SEE((intptr_t)(*sync = glFenceSync(condition, !below(8))));
	if (!below(4))
		SEE(glIsSync((GLsync)(intptr_t)below(12)));
}

static void read_buffer(void) {
	int64_t words[BUFFER_SIZE / 4 / sizeof(int64_t)] = {0};
	GLenum target = any_buffer_target();
	glGetBufferSubData(target, below(4) * sizeof words, sizeof words, words);
	for (int i = 0; i < COUNT(words); i++)
		SEE(words[i]);
}

// Returns how many crossings the run made.
static int run_sequence(unsigned seed, bool defeated) {
	GLXContext usual = glXGetCurrentContext(), context = new_context(NULL);
	glXMakeCurrent(display, window, context);
	run.seed = seed, run.defeated = defeated, run.seen_count = 0;
	for (int i = 0; i < 2; i++)
		run.shaders[i] = shader_of(i);
	for (int i = 0; i < NAMES; i++) {
		run.syncs[i] = NULL;
		run.programs[i] = program_of(run.shaders[i % 2]);
		glBindBuffer(GL_ARRAY_BUFFER, i);
		glBufferData(GL_ARRAY_BUFFER, BUFFER_SIZE, (char[BUFFER_SIZE]){0}, GL_STREAM_DRAW);
	}
	glGenVertexArrays(NAMES - 1, run.arrays + 1);
	int before = crossings;
	for (run.step = 0; run.step < STEPS; run.step++) {
		int kind = below(100);
		if (kind < 45)
			ask();
		else if (kind < 77)
			change();
		else if (kind < 80)
			fence();
		else if (kind < 88)
			map();
		else if (kind < 90)
			read_buffer();
		else if (kind < 96)
			SEE(glGetError());
		else
			upset();
	}
	int made = crossings - before;
	glEnd();
	glXMakeCurrent(display, window, usual);
	glXDestroyContext(display, context);
	return made;
}

CASE(random_calls_see_the_same_without_shortcuts) {
	static struct sighting wanted[COUNT(run.seen)];
	for (unsigned seed = 1; seed <= 6; seed++) {
		int without = run_sequence(seed, true), count = run.seen_count;
		memcpy(wanted, run.seen, count * sizeof *wanted);
		int with = run_sequence(seed, false);
		describe("seed %u", seed);
		EXPECT(with < without, true);
		EXPECT(run.seen_count, count);
		for (int i = 0; i < count; i++) {
			if (run.seen[i].value != wanted[i].value) {
				FAIL("step %d: %s is %lld, not %lld", wanted[i].step, wanted[i].what, (long long)run.seen[i].value, (long long)wanted[i].value);
				break;
			}
		}
	}
}

static GLint integer(GLenum name) {
	GLint values[4] = {UNTOUCHED};
	glGetIntegerv(name, values);
	return values[0];
}

CASE(asking_changing_and_restoring_does_not_cross) {
	GLuint programs[] = {program_of(shader_of(0)), program_of(shader_of(1))};
	glDebugMessageCallback(NULL, NULL);
	glUseProgram(programs[0]);
	glBindTexture(GL_TEXTURE_2D, 7);
	glViewport(3, 0, SIZE, SIZE);
	for (int i = 0; i < 10; i++) {
		int before = crossings;
		EXPECT(integer(GL_CURRENT_PROGRAM), programs[0]);
		EXPECT(integer(GL_TEXTURE_BINDING_2D), 7);
		EXPECT(integer(GL_VIEWPORT), 3);
		EXPECT(integer(GL_MAJOR_VERSION), 4);
		EXPECT(glIsEnabled(GL_BLEND), false);
		glUseProgram(programs[1]), glBindTexture(GL_TEXTURE_2D, 8), glViewport(0, 0, SIZE, SIZE), glEnable(GL_BLEND);
		EXPECT(glGetUniformLocation(programs[1], "a"), 3);
		glDrawArrays(GL_POINTS, 0, 0);
		glUseProgram(programs[0]), glBindTexture(GL_TEXTURE_2D, 7), glViewport(3, 0, SIZE, SIZE), glDisable(GL_BLEND);
		EXPECT(crossings - before, i == 0 ? 6 : 0);
	}
}

CASE(a_deleted_program_cannot_be_restored) {
	GLuint program = program_of(shader_of(1));
	glUseProgram(program);
	glDeleteProgram(program);
	EXPECT(integer(GL_CURRENT_PROGRAM), program);
	EXPECT(glGetUniformLocation(program, "a"), 3);
	glUseProgram(0);
	EXPECT_ERROR(glUseProgram(program), GL_INVALID_VALUE);
	EXPECT(integer(GL_CURRENT_PROGRAM), 0);
	EXPECT_ERROR(glGetUniformLocation(program, "a"), GL_INVALID_VALUE);
}

CASE(a_constant_is_refused_inside_begin) {
	EXPECT(integer(GL_MAJOR_VERSION), 4);
	glBegin(GL_POINTS);
	EXPECT(integer(GL_MAJOR_VERSION), UNTOUCHED);
	glEnd();
	EXPECT(glGetError(), GL_INVALID_OPERATION);
}

CASE(a_list_may_leave_begin_open) {
	glNewList(1, GL_COMPILE);
	glBegin(GL_POINTS);
	glEndList();
	glDebugMessageCallback(NULL, NULL);
	EXPECT(integer(GL_MAJOR_VERSION), 4);
	glCallList(1);
	EXPECT(integer(GL_MAJOR_VERSION), UNTOUCHED);
	glEnd();
	EXPECT(glGetError(), GL_INVALID_OPERATION);
}

CASE(state_is_not_restored_inside_begin) {
	EXPECT(glIsEnabled(GL_BLEND), false);
	glEnable(GL_BLEND);
	glBegin(GL_POINTS);
	glDisable(GL_BLEND);
	glEnd();
	EXPECT(glIsEnabled(GL_BLEND), true);
	EXPECT(glGetError(), GL_INVALID_OPERATION);
}

CASE(an_answer_is_kept_through_many_batches_only_if_it_holds) {
	GLuint shaders[] = {shader_of(0), shader_of(1)}, program = program_of(shaders[0]);
	glDebugMessageCallback(NULL, NULL);
	for (int calls = 1, turn = 0; calls < 200000; calls *= 4, turn ^= 1) {
		EXPECT(glGetUniformLocation(program, "a"), turn ? 3 : 1);
		EXPECT(glIsEnabled(GL_BLEND), turn);
		for (int i = 0; i < 2 * calls; i++) {
			glColor3f(1, 1, 1);
			if (i == calls)
				swap_shader(program, shaders[turn], shaders[!turn]), (turn ? glDisable : glEnable)(GL_BLEND);
		}
	}
}

struct relink {
	GLXContext context;
	GLuint program, old_shader;
};

static void *relink_elsewhere(void *argument) {
	struct relink *relink = argument;
	glXMakeContextCurrent(display, None, None, relink->context);
	swap_shader(relink->program, relink->old_shader, shader_of(1));
	glFinish();
	glXMakeContextCurrent(display, None, None, NULL);
	return NULL;
}

CASE(another_thread_relinks_a_program) {
	struct relink relink = {new_context(glXGetCurrentContext()), .old_shader = shader_of(0)};
	relink.program = program_of(relink.old_shader);
	EXPECT(glGetUniformLocation(relink.program, "a"), 1);
	pthread_t thread;
	pthread_create(&thread, NULL, relink_elsewhere, &relink);
	pthread_join(thread, NULL);
	EXPECT(glGetUniformLocation(relink.program, "a"), 3);
	glXDestroyContext(display, relink.context);
}

// The vertices are doubles and make quads, so that the host may have to read the buffer between the maps.
CASE(each_draw_sees_its_own_unsynchronized_map) {
	enum { CELLS = SIZE * SIZE, QUAD = 8 * sizeof(GLdouble), STRIDE = 2048 };
	glDebugMessageCallback(NULL, NULL);
	glBindBuffer(GL_ARRAY_BUFFER, 1);
	glEnableClientState(GL_VERTEX_ARRAY);
	glOrtho(0, SIZE, 0, SIZE, -1, 1);
	for (int frame = 0; frame < 3; frame++) {
		glBufferData(GL_ARRAY_BUFFER, CELLS * STRIDE, NULL, GL_STREAM_DRAW);
		int before = crossings;
		for (int cell = 0; cell < CELLS; cell++) {
			GLdouble x = (cell + frame) % SIZE, y = cell / SIZE, quad[] = {x, y, x + 1, y, x + 1, y + 1, x, y + 1};
			memcpy(glMapBufferRange(GL_ARRAY_BUFFER, cell * STRIDE, QUAD, GL_MAP_WRITE_BIT | GL_MAP_UNSYNCHRONIZED_BIT), quad, QUAD);
			EXPECT(glUnmapBuffer(GL_ARRAY_BUFFER), true);
			glColor3ub(x * 8, y * 8, frame * 100);
			glVertexPointer(2, GL_DOUBLE, 0, NULL);
			glDrawArrays(GL_QUADS, cell * STRIDE / (QUAD / 4), 4);
		}
		EXPECT(crossings - before < CELLS / 10, true);
		for (int cell = 0; cell < CELLS; cell += 7)
			EXPECT_PIXEL(cell % SIZE, cell / SIZE, cell % SIZE * 8, cell / SIZE * 8, frame * 100, 255);
	}
}

CASE(fences_wait_in_the_batch) {
	GLsync syncs[20];
	glDebugMessageCallback(NULL, NULL);
	int before = crossings;
	for (int i = 0; i < COUNT(syncs); i++)
		syncs[i] = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
	EXPECT(crossings - before, 4);
	for (int i = 0; i < COUNT(syncs); i++) {
		GLenum status = glClientWaitSync(syncs[i], GL_SYNC_FLUSH_COMMANDS_BIT, UINT64_MAX);
		EXPECT(status == GL_ALREADY_SIGNALED || status == GL_CONDITION_SATISFIED, true);
		glDeleteSync(syncs[i]);
	}
}

static GLubyte red_of_texture(void) {
	GLubyte texel[4];
	glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texel);
	return texel[0];
}

CASE(pixels_wait_in_the_batch_only_if_they_are_in_a_buffer) {
	const GLuint buffer = 1;
	void *const offset = (void *)8192;
	glDebugMessageCallback(NULL, NULL);
	glClearColor(0.2, 0, 0, 1);
	glClear(GL_COLOR_BUFFER_BIT);
	for (int way = 0; way < 3; way++) {
		describe("way %d of unbinding", way);
		int before = crossings;
		glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
		glBindBuffer(GL_PIXEL_PACK_BUFFER, buffer), glBindBuffer(GL_PIXEL_UNPACK_BUFFER, buffer);
		glBufferData(GL_PIXEL_PACK_BUFFER, 16384, NULL, GL_STREAM_COPY);
		glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, offset);
		glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, offset);
		EXPECT(crossings - before, 0);
		if (way == 0)
			glBindBuffer(GL_PIXEL_PACK_BUFFER, 0), glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
		else if (way == 1)
			glPopClientAttrib();
		else
			glDeleteBuffers(1, &buffer);
		EXPECT(red_of_texture(), 51);
		GLubyte texel[4] = {7};
		glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, texel);
		glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, texel);
		EXPECT(texel[0], 51);
		EXPECT(red_of_texture(), 7);
	}
}

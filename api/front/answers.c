#include "answers.h"

#include <GL/gl.h>
#include <string.h>

#include "batch.h"
#include "effect.h"
#include "mappings.h"

// The capabilities that are followed. Only glEnable and glDisable, of the commands with a known effect, change them.
#define CAPABILITIES(X) \
	X(GL_BLEND) X(GL_CULL_FACE) X(GL_DEPTH_TEST) X(GL_STENCIL_TEST) X(GL_SCISSOR_TEST) X(GL_DITHER) X(GL_MULTISAMPLE) \
	X(GL_POLYGON_OFFSET_FILL) X(GL_FRAMEBUFFER_SRGB) X(GL_RASTERIZER_DISCARD) X(GL_DEPTH_CLAMP) X(GL_ALPHA_TEST) \
	X(GL_LIGHTING) X(GL_FOG) X(GL_COLOR_MATERIAL) X(GL_NORMALIZE) X(GL_LINE_SMOOTH) X(GL_TEXTURE_2D)

// The targets whose bindings are followed, each with the name of its binding.
#define TEXTURE_TARGETS(X) \
	X(GL_TEXTURE_2D, GL_TEXTURE_BINDING_2D) X(GL_TEXTURE_3D, GL_TEXTURE_BINDING_3D) \
	X(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_BINDING_2D_ARRAY) X(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_BINDING_CUBE_MAP) \
	X(GL_TEXTURE_RECTANGLE, GL_TEXTURE_BINDING_RECTANGLE)
#define BUFFER_TARGETS(X) \
	X(GL_ARRAY_BUFFER, GL_ARRAY_BUFFER_BINDING) X(GL_ELEMENT_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER_BINDING) \
	X(GL_PIXEL_PACK_BUFFER, GL_PIXEL_PACK_BUFFER_BINDING) X(GL_PIXEL_UNPACK_BUFFER, GL_PIXEL_UNPACK_BUFFER_BINDING) \
	X(GL_UNIFORM_BUFFER, GL_UNIFORM_BUFFER_BINDING)

#define OTHER_SETTINGS(X) \
	X(GL_VIEWPORT) X(GL_SCISSOR_BOX) X(GL_CURRENT_PROGRAM) X(GL_ACTIVE_TEXTURE) X(GL_VERTEX_ARRAY_BINDING) \
	X(GL_DRAW_FRAMEBUFFER_BINDING) X(GL_READ_FRAMEBUFFER_BINDING) X(GL_RENDERBUFFER_BINDING)

// A setting's place in answers.settings. NOWHERE is never known, so that changing it does nothing.
#define PLACE(name) AT_##name,
#define BINDING_PLACE(target, name) AT_##name,
enum place { NOWHERE, CAPABILITIES(PLACE) OTHER_SETTINGS(PLACE) TEXTURE_TARGETS(BINDING_PLACE) BUFFER_TARGETS(BINDING_PLACE) PLACES };
_Static_assert((int)PLACES <= SETTINGS && SETTINGS <= 64, "each place has a setting, and a bit in known_settings");

#define BY_NAME(name) case name: return AT_##name;
#define BY_BINDING(target, name) case name: return AT_##name;
#define BY_TARGET(target, name) case target: return AT_##name;
#define BINDING_BIT(target, name) | UINT64_C(1) << AT_##name

static enum place place_of_capability(uint32_t capability) {
	switch (capability) { CAPABILITIES(BY_NAME) }
	return NOWHERE;
}

static enum place place_of_texture(uint32_t target) {
	switch (target) { TEXTURE_TARGETS(BY_TARGET) }
	return NOWHERE;
}

static enum place place_of_buffer(uint32_t target) {
	switch (target) { BUFFER_TARGETS(BY_TARGET) }
	return NOWHERE;
}

static enum place place_of(const struct question *question) {
	if (question->name)
		return NOWHERE;
	switch (question->subject) { OTHER_SETTINGS(BY_NAME) TEXTURE_TARGETS(BY_BINDING) BUFFER_TARGETS(BY_BINDING) }
	return place_of_capability(question->subject);
}

static uint64_t bit(enum place place) { return UINT64_C(1) << place; }

static size_t size_of_setting(enum place place) {
	return (place == AT_GL_VIEWPORT || place == AT_GL_SCISSOR_BOX ? 4 : 1) * sizeof(int32_t);
}

// Notes a call that sets some state. If it sets what the core last answered, that answer holds again.
static void set(struct answers *answers, enum place place, const void *values) {
	struct setting *setting = &answers->settings[place];
	if (answers->known_settings & bit(place))
		setting->displaced = !setting->restorable || answers->maybe_inside_begin || memcmp(setting->values, values, size_of_setting(place));
}

static void forget_state(struct batch *batch) {
	batch->answers.known_settings = 0;
	forget_mappings(batch);
}

static void forget_programs_and_state(struct batch *batch) {
	batch->answers.program_changes++;
	forget_state(batch);
}

static void read_binding(struct batch *batch, enum effect effect, const uint32_t arguments[3]) {
	struct answers *answers = &batch->answers;
	const uint32_t target = arguments[0];
	switch (effect) {
	case BINDS_TEXTURE:
		return set(answers, place_of_texture(target), &arguments[1]);
	case BINDS_BUFFER:
		follow_binding(batch, target, arguments[1], !answers->maybe_inside_begin);
		return set(answers, place_of_buffer(target), &arguments[1]);
	case BINDS_INDEXED_BUFFER: // which binds to the target as well, unless its other arguments are wrong
		follow_binding(batch, target, arguments[2], false);
		answers->known_settings &= ~bit(place_of_buffer(target));
		return;
	case BINDS_VERTEX_ARRAY:
		follow_binding(batch, GL_ELEMENT_ARRAY_BUFFER, 0, false);
		answers->known_settings &= ~bit(AT_GL_ELEMENT_ARRAY_BUFFER_BINDING);
		return set(answers, AT_GL_VERTEX_ARRAY_BINDING, arguments);
	case BINDS_FRAMEBUFFER:
		if (target == GL_FRAMEBUFFER || target == GL_DRAW_FRAMEBUFFER)
			set(answers, AT_GL_DRAW_FRAMEBUFFER_BINDING, &arguments[1]);
		if (target == GL_FRAMEBUFFER || target == GL_READ_FRAMEBUFFER)
			set(answers, AT_GL_READ_FRAMEBUFFER_BINDING, &arguments[1]);
		return;
	case BINDS_RENDERBUFFER:
		return set(answers, target == GL_RENDERBUFFER ? AT_GL_RENDERBUFFER_BINDING : NOWHERE, &arguments[1]);
	default:
		return forget_state(batch);
	}
}

// The arguments of a command that takes only numbers follow the record's first slot, in their order.
static void read_call(struct batch *batch, enum effect effect, const uint32_t arguments[4]) {
	struct answers *answers = &batch->answers;
	switch (effect) {
	case CHANGES_STATE:
		return forget_state(batch);
	case CHANGES_PROGRAMS:
		return forget_programs_and_state(batch);
	case CHANGES_CONTENTS:
		return forget_mappings(batch);
	case CALLS_LISTS:
		answers->maybe_inside_begin = true;
		return forget_state(batch);
	case BEGINS:
	case ENDS:
		answers->maybe_inside_begin = effect == BEGINS;
		return;
	case ENABLES:
	case DISABLES:
		return set(answers, place_of_capability(arguments[0]), &(int32_t){effect == ENABLES});
	case SETS_VIEWPORT:
		return set(answers, AT_GL_VIEWPORT, arguments);
	case SETS_SCISSOR:
		return set(answers, AT_GL_SCISSOR_BOX, arguments);
	case USES_PROGRAM:
		return set(answers, AT_GL_CURRENT_PROGRAM, arguments);
	case ACTIVATES_TEXTURE:
		answers->known_settings &= ~(bit(AT_GL_TEXTURE_2D) TEXTURE_TARGETS(BINDING_BIT));
		return set(answers, AT_GL_ACTIVE_TEXTURE, arguments);
	default:
		return read_binding(batch, effect, arguments);
	}
}

static void read_calls(struct batch *batch) {
	for (const uint64_t *record = batch->answers.unread; record < batch->cursor;) {
		uint32_t header, arguments[4];
		memcpy(&header, record, sizeof header);
		enum effect effect = effects[header & ((1 << OPCODE_BITS) - 1)];
		if (effect != CHANGES_NOTHING) {
			memcpy(arguments, (const char *)record + sizeof header, sizeof arguments);
			read_call(batch, effect, arguments);
		}
		record += header >> OPCODE_BITS;
	}
	batch->answers.unread = batch->cursor;
}

static void forget_all(struct batch *batch) {
	memset(batch->answers.facts, 0, sizeof batch->answers.facts);
	forget_state(batch);
	batch->answers.unread = NULL;
}

bool catch_up(struct batch *batch) {
	struct answers *answers = &batch->answers;
	const struct report *report = &batch->core.report;
	answers->words_since_question = 0;
	if (!answers->unread || report->disturbed || __atomic_load_n((const uint32_t *)report->turns, __ATOMIC_ACQUIRE) != answers->turn)
		return false;
	read_calls(batch);
	return !answers->maybe_inside_begin;
}

void before_submit(struct batch *batch) {
	// Reading every call is not worth it for a program that has stopped asking.
	enum { PATIENCE = 4 * BATCH_WORDS };
	struct answers *answers = &batch->answers;
	struct report *report = &batch->core.report;
	if (answers->unread && (answers->words_since_question += batch->cursor - answers->unread) > PATIENCE) {
		forget_programs_and_state(batch);
		answers->unread = NULL;
	}
	if (answers->unread)
		read_calls(batch);
	if (report->disturbed)
		forget_state(batch);
	// The core clears this, unless it cannot be reached.
	report->disturbed = true;
}

static struct fact *fact_for(struct answers *answers, const struct question *question) {
	const uint32_t golden_ratio = 0x9E3779B1;
	uint32_t hash = (question->subject ^ question->opcode << 16) * golden_ratio;
	for (size_t i = 0; question->name && question->name[i]; i++) {
		if (i == LONGEST_NAME - 1)
			return NULL;
		hash = (hash ^ (uint8_t)question->name[i]) * golden_ratio;
	}
	return &answers->facts[(uint64_t)hash * FACTS >> 32];
}

static void keep_fact(struct answers *answers, const struct question *question, const struct report *report) {
	struct fact *fact = fact_for(answers, question);
	size_t size = question->value_size ? question->value_size * report->values : sizeof report->result;
	if (!fact || size > LARGEST_ANSWER)
		return;
	*fact = (struct fact){question->opcode, question->subject, report->lifetime == CONSTANT ? UINT64_MAX : answers->program_changes, .size = size};
	memcpy(fact->answer, question->value_size ? question->values : &report->result, size);
	if (question->name)
		strcpy(fact->name, question->name);
}

static void keep_setting(struct answers *answers, const struct question *question, const struct report *report) {
	enum place place = place_of(question);
	if (place == NOWHERE)
		return;
	struct setting *setting = &answers->settings[place];
	*setting = (struct setting){question->opcode, report->lifetime == RESTORABLE, .values = {report->result}};
	if (question->value_size)
		memcpy(setting->values, question->values, size_of_setting(place));
	answers->known_settings |= bit(place);
}

void after_submit(struct batch *batch, const struct question *question) {
	struct answers *answers = &batch->answers;
	const struct report *report = &batch->core.report;
	if (report->disturbed || report->lost)
		return forget_all(batch);
	if (report->turn != answers->turn) {
		answers->known_settings = 0;
		answers->program_changes++;
	}
	answers->turn = report->turn;
	answers->maybe_inside_begin = report->inside_begin;
	if (answers->unread || !answers->words_since_question)
		answers->unread = batch->words;

	if (question && report->lifetime >= UNTIL_RELINK)
		keep_fact(answers, question, report);
	else if (question && report->lifetime != FLEETING)
		keep_setting(answers, question, report);
}

static bool recall_setting(const struct answers *answers, struct question *question, enum place place) {
	const struct setting *setting = &answers->settings[place];
	if (!(answers->known_settings & bit(place)) || setting->displaced || setting->opcode != question->opcode)
		return false;
	if (question->value_size)
		memcpy(question->values, setting->values, size_of_setting(place));
	question->result = setting->values[0];
	return true;
}

static bool recall_fact(struct answers *answers, struct question *question) {
	const struct fact *fact = fact_for(answers, question);
	if (!fact || fact->opcode != question->opcode || fact->subject != question->subject ||
	    fact->program_changes < answers->program_changes || strcmp(fact->name, question->name ?: ""))
		return false;
	memcpy(question->value_size ? question->values : &question->result, fact->answer, fact->size);
	return true;
}

bool galvan_recall(struct batch *batch, struct question *question) {
	if (!catch_up(batch) || (question->value_size && !question->values))
		return false;
	enum place place = place_of(question);
	return place == NOWHERE ? recall_fact(&batch->answers, question) : recall_setting(&batch->answers, question, place);
}

// Wine and Qt ask Xlib or XCB whether the server has GLX, and do without OpenGL if not. Galvan's GLX needs nothing of
// the server, so these functions stand in front of those libraries' and say yes. All else is passed on.
#include <X11/Xlibint.h>
#include <dlfcn.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <xcb/xcbext.h>

#include "glx.h"

// The headers have declared these without Galvan's visibility, so each is defined under another name in C.
#define STANDS_FOR(name) __asm__(#name) EXPORT

// A library that the program opened for itself alone is not next in the search order.
static void *find_original(const char *name, const char *library) {
	void *found = dlsym(RTLD_NEXT, name), *opened = found ? NULL : dlopen(library, RTLD_LAZY);
	return opened ? dlsym(opened, name) : found;
}

#define ORIGINAL(type, name, library)                            \
	({                                                           \
		static _Atomic(void *) original;                         \
		if (!original)                                           \
			original = find_original(#name, library);            \
		(__typeof__(&type))original;                             \
	})

// ---- Xlib

Bool query_extension(Display *, const char *, int *, int *, int *) STANDS_FOR(XQueryExtension);
char **list_extensions(Display *, int *) STANDS_FOR(XListExtensions);

Bool query_extension(Display *display, const char *name, int *opcode, int *first_event, int *first_error) {
	if (ORIGINAL(query_extension, XQueryExtension, "libX11.so.6")(display, name, opcode, first_event, first_error))
		return True;
	if (!name || strcmp(name, "GLX"))
		return False;
	*opcode = OWN_OPCODE;
	*first_event = OWN_FIRST_EVENT;
	*first_error = OWN_FIRST_ERROR;
	return True;
}

// XFreeExtensionList frees the array, and one block that starts a byte before the first name.
char **list_extensions(Display *display, int *count) {
	char **names = ORIGINAL(list_extensions, XListExtensions, "libX11.so.6")(display, count);
	size_t size = 1 + sizeof "GLX";
	for (int i = 0; names && i < *count; i++) {
		if (!strcmp(names[i], "GLX"))
			return names;
		size += strlen(names[i]) + 1;
	}
	char **longer = names ? malloc((*count + 1) * sizeof *longer) : NULL, *text = longer ? malloc(size) : NULL;
	if (!text) {
		free(longer);
		return names;
	}
	for (int i = 0; i <= *count; i++) {
		longer[i] = text + 1;
		text = stpcpy(longer[i], i < *count ? names[i] : "GLX");
	}
	XFreeExtensionList(names);
	++*count;
	return longer;
}

// ---- XCB

static const xcb_query_extension_reply_t own_glx = {
	.response_type = X_Reply, .present = true, .major_opcode = OWN_OPCODE, .first_event = OWN_FIRST_EVENT, .first_error = OWN_FIRST_ERROR};

const xcb_query_extension_reply_t *extension_data(xcb_connection_t *, xcb_extension_t *) STANDS_FOR(xcb_get_extension_data);

const xcb_query_extension_reply_t *extension_data(xcb_connection_t *connection, xcb_extension_t *extension) {
	const xcb_query_extension_reply_t *reply = ORIGINAL(extension_data, xcb_get_extension_data, "libxcb.so.1")(connection, extension);
	return reply && !reply->present && !strcmp(extension->name, "GLX") ? &own_glx : reply;
}

// A reply does not say which extension it is about, so the latest questions about GLX are remembered.
static pthread_mutex_t questions_lock = PTHREAD_MUTEX_INITIALIZER;
static struct glx_question {
	xcb_connection_t *connection;
	unsigned sequence;
} questions[16];

static void remember(struct glx_question question) {
	static size_t count;
	pthread_mutex_lock(&questions_lock);
	questions[count++ % COUNT(questions)] = question;
	pthread_mutex_unlock(&questions_lock);
}

static bool recall(struct glx_question question) {
	bool found = false;
	pthread_mutex_lock(&questions_lock);
	for (size_t i = 0; i < COUNT(questions) && !found; i++) {
		if ((found = questions[i].connection == question.connection && questions[i].sequence == question.sequence))
			questions[i].connection = NULL;
	}
	pthread_mutex_unlock(&questions_lock);
	return found;
}

xcb_query_extension_cookie_t ask_for_extension(xcb_connection_t *, uint16_t, const char *) STANDS_FOR(xcb_query_extension);
xcb_query_extension_reply_t *extension_reply(xcb_connection_t *, xcb_query_extension_cookie_t, xcb_generic_error_t **)
	STANDS_FOR(xcb_query_extension_reply);

xcb_query_extension_cookie_t ask_for_extension(xcb_connection_t *connection, uint16_t length, const char *name) {
	xcb_query_extension_cookie_t cookie = ORIGINAL(ask_for_extension, xcb_query_extension, "libxcb.so.1")(connection, length, name);
	if (length == strlen("GLX") && !memcmp(name, "GLX", length))
		remember((struct glx_question){connection, cookie.sequence});
	return cookie;
}

xcb_query_extension_reply_t *extension_reply(xcb_connection_t *connection, xcb_query_extension_cookie_t cookie, xcb_generic_error_t **error) {
	xcb_query_extension_reply_t *reply = ORIGINAL(extension_reply, xcb_query_extension_reply, "libxcb.so.1")(connection, cookie, error);
	if (recall((struct glx_question){connection, cookie.sequence}) && reply && !reply->present)
		*reply = own_glx;
	return reply;
}

// Qt goes on to ask libxcb-glx for the version. These are that library's cookie and reply.
struct version_cookie {
	unsigned sequence;
};

struct version_reply {
	uint8_t response_type, unused;
	uint16_t sequence;
	uint32_t length, major, minor;
	uint8_t padding[16];
};

static bool server_has_glx(xcb_connection_t *connection) {
	static xcb_extension_t glx = {"GLX", 0};
	const xcb_query_extension_reply_t *reply = extension_data(connection, &glx);
	return reply && reply->major_opcode != OWN_OPCODE;
}

// A request that every server answers takes the place of the one that it would not know.
EXPORT struct version_cookie xcb_glx_query_version(xcb_connection_t *connection, uint32_t major, uint32_t minor) {
	if (server_has_glx(connection))
		return ORIGINAL(xcb_glx_query_version, xcb_glx_query_version, "libxcb-glx.so.0")(connection, major, minor);
	return (struct version_cookie){xcb_get_input_focus(connection).sequence};
}

EXPORT struct version_reply *xcb_glx_query_version_reply(xcb_connection_t *connection, struct version_cookie cookie,
                                                         xcb_generic_error_t **error) {
	struct version_reply *reply = xcb_wait_for_reply(connection, cookie.sequence, error);
	if (reply && !server_has_glx(connection)) {
		reply->major = 1;
		reply->minor = 4;
	}
	return reply;
}

// glXUseXFont (3.3.11): X draws each glyph into a bitmap, which is read back into a display list.
#include <stdlib.h>

#include "glx.h"

// Returns null for a character that the font does not have.
static const XCharStruct *metrics_of(const XFontStruct *font, unsigned character) {
	bool linear = font->min_byte1 == 0 && font->max_byte1 == 0;
	unsigned row = linear ? 0 : character >> 8, column = linear ? character : character & 0xFF;
	if (row < font->min_byte1 || row > font->max_byte1 || column < font->min_char_or_byte2 || column > font->max_char_or_byte2)
		return NULL;
	if (!font->per_char)
		return &font->max_bounds;
	unsigned columns = font->max_char_or_byte2 - font->min_char_or_byte2 + 1;
	return &font->per_char[(row - font->min_byte1) * columns + column - font->min_char_or_byte2];
}

// Returns the rows from the bottom up, packed to bytes, or null if the glyph is blank.
static GLubyte *draw_glyph(Display *display, Font font, unsigned character, const XCharStruct *metrics) {
	int width = metrics->rbearing - metrics->lbearing, height = metrics->ascent + metrics->descent;
	if (width <= 0 || height <= 0)
		return NULL;
	Pixmap pixmap = XCreatePixmap(display, RootWindow(display, thread_context()->screen), width, height, 1);
	GC gc = XCreateGC(display, pixmap, GCFont | GCForeground, &(XGCValues){.font = font});
	XFillRectangle(display, pixmap, gc, 0, 0, width, height);
	XSetForeground(display, gc, 1);
	XDrawString16(display, pixmap, gc, -metrics->lbearing, metrics->ascent, &(XChar2b){character >> 8, character}, 1);
	XImage *image = XGetImage(display, pixmap, 0, 0, width, height, 1, XYPixmap);
	XFreeGC(display, gc);
	XFreePixmap(display, pixmap);
	if (!image)
		return NULL;

	int stride = (width + 7) / 8;
	GLubyte *bits = calloc(height, stride);
	for (int y = 0; bits && y < height; y++) {
		for (int x = 0; x < width; x++)
			bits[y * stride + x / 8] |= XGetPixel(image, x, height - 1 - y) << (7 - x % 8);
	}
	XDestroyImage(image);
	return bits;
}

static void compile_glyph(Display *display, const XFontStruct *font, unsigned character, GLuint list) {
	const XCharStruct *metrics = metrics_of(font, character);
	glNewList(list, GL_COMPILE);
	if (metrics) {
		GLubyte *bits = draw_glyph(display, font->fid, character, metrics);
		glBitmap(bits ? metrics->rbearing - metrics->lbearing : 0, bits ? metrics->ascent + metrics->descent : 0,
		         -metrics->lbearing, metrics->descent, metrics->width, 0, bits);
		free(bits);
	}
	glEndList();
}

static void use_packed_rows(void) {
	static const GLenum cleared[] = {GL_UNPACK_LSB_FIRST, GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS};
	for (size_t i = 0; i < COUNT(cleared); i++)
		glPixelStorei(cleared[i], 0);
	glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
	glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
}

void glXUseXFont(Font id, int first, int count, int first_list) {
	Display *display = glXGetCurrentDisplay();
	if (!display)
		return;
	GLint open_list = 0;
	glGetIntegerv(GL_LIST_INDEX, &open_list);
	XFontStruct *font = open_list ? NULL : XQueryFont(display, id);
	if (!succeeded(display, open_list ? BAD_CONTEXT_STATE : font ? Success : BadFont, X_USE_X_FONT, id))
		return;
	glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
	use_packed_rows();
	for (int i = 0; i < count; i++)
		compile_glyph(display, font, first + i, first_list + i);
	glPopClientAttrib();
	XFreeFontInfo(NULL, font, 1);
}

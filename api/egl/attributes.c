#include "egl.h"

bool next_attribute(struct attributes *list, EGLAttrib *name, EGLAttrib *value) {
	*name = list->narrow ? *list->narrow : list->wide ? *list->wide : EGL_NONE;
	if (*name == EGL_NONE)
		return false;
	if (list->narrow) {
		*value = list->narrow[1];
		list->narrow += 2;
	} else {
		*value = list->wide[1];
		list->wide += 2;
	}
	return true;
}

EGLint look_up(const struct answer *table, size_t count, EGLint attribute, EGLint *value) {
	for (size_t i = 0; i < count; i++) {
		if (table[i].attribute != attribute)
			continue;
		if (!value)
			return EGL_BAD_PARAMETER;
		*value = table[i].value;
		return EGL_SUCCESS;
	}
	return EGL_BAD_ATTRIBUTE;
}

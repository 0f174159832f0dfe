package vk

/*
#include <pthread.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

// The start of VkDebugUtilsMessengerCallbackDataEXT.
struct callback_data { int32_t kind; void *next; uint32_t flags; char *id_name; int32_t id; char *text; };
struct message { struct message *older; char text[]; };
struct inbox { struct message *newest; };

static pthread_mutex_t inboxes = PTHREAD_MUTEX_INITIALIZER;

static uint32_t receive(uint32_t severity, uint32_t kinds, const struct callback_data *data, struct inbox *inbox) {
	// Newer layers warn of a shader's output that nothing takes. Vulkan discards it, as GL does under GL_NONE.
	if (data->id_name && strstr(data->id_name, "ShaderOutputNotConsumed")) return 0;
	struct message *message = malloc(sizeof *message + strlen(data->text) + 1);
	if (!message) return 0;
	strcpy(message->text, data->text);
	pthread_mutex_lock(&inboxes);
	message->older = inbox->newest;
	inbox->newest = message;
	pthread_mutex_unlock(&inboxes);
	return 0;
}

static uintptr_t receiver(void) { return (uintptr_t)receive; }

static struct message *take(struct inbox *inbox) {
	pthread_mutex_lock(&inboxes);
	struct message *newest = inbox->newest;
	inbox->newest = 0;
	pthread_mutex_unlock(&inboxes);
	return newest;
}

static char *text_of(struct message *message) { return message->text; }
*/
import "C"

import (
	"slices"
	"unsafe"
)

// Inbox collects the validation layer's messages in C, so that no command calls back into Go.
type Inbox struct{ c *C.struct_inbox }

// NewInbox makes an empty inbox.
func NewInbox() Inbox {
	inbox := (*C.struct_inbox)(C.malloc(C.sizeof_struct_inbox))
	inbox.newest = nil
	return Inbox{inbox}
}

// Messenger describes a messenger that delivers validation warnings and errors to the inbox.
func (i Inbox) Messenger() *DebugUtilsMessengerCreateInfoEXT {
	return &DebugUtilsMessengerCreateInfoEXT{
		MessageSeverity: DebugUtilsMessageSeverityWarningEXT | DebugUtilsMessageSeverityErrorEXT,
		MessageType:     DebugUtilsMessageTypeValidationEXT,
		UserCallback:    uintptr(C.receiver()),
		UserData:        unsafe.Pointer(i.c),
	}
}

// Take empties the inbox, oldest first.
func (i Inbox) Take() (texts []string) {
	for message := C.take(i.c); message != nil; {
		texts = append(texts, C.GoString(C.text_of(message)))
		older := message.older
		C.free(unsafe.Pointer(message))
		message = older
	}
	slices.Reverse(texts)
	return texts
}

// Free frees an inbox that is empty and has no messenger left.
func (i Inbox) Free() { C.free(unsafe.Pointer(i.c)) }

// Code generated from vk.xml by ./generate. DO NOT EDIT.

package vk

/*
#include <stdint.h>
#cgo noescape call_i_a
#cgo nocallback call_i_a
static int32_t call_i_a(uintptr_t f, uintptr_t a0) { return ((int32_t (*)(uintptr_t))f)(a0); }
#cgo noescape call_i_aiiiuup
#cgo nocallback call_i_aiiiuup
static int32_t call_i_aiiiuup(uintptr_t f, uintptr_t a0, int32_t a1, int32_t a2, int32_t a3, uint32_t a4, uint32_t a5, char * a6) { return ((int32_t (*)(uintptr_t, int32_t, int32_t, int32_t, uint32_t, uint32_t, char *))f)(a0, a1, a2, a3, a4, a5, a6); }
#cgo noescape call_i_ap
#cgo nocallback call_i_ap
static int32_t call_i_ap(uintptr_t f, uintptr_t a0, char * a1) { return ((int32_t (*)(uintptr_t, char *))f)(a0, a1); }
#cgo noescape call_i_app
#cgo nocallback call_i_app
static int32_t call_i_app(uintptr_t f, uintptr_t a0, char * a1, char * a2) { return ((int32_t (*)(uintptr_t, char *, char *))f)(a0, a1, a2); }
#cgo noescape call_i_appp
#cgo nocallback call_i_appp
static int32_t call_i_appp(uintptr_t f, uintptr_t a0, char * a1, char * a2, char * a3) { return ((int32_t (*)(uintptr_t, char *, char *, char *))f)(a0, a1, a2, a3); }
#cgo noescape call_i_apq
#cgo nocallback call_i_apq
static int32_t call_i_apq(uintptr_t f, uintptr_t a0, char * a1, uint64_t a2) { return ((int32_t (*)(uintptr_t, char *, uint64_t))f)(a0, a1, a2); }
#cgo noescape call_i_aqp
#cgo nocallback call_i_aqp
static int32_t call_i_aqp(uintptr_t f, uintptr_t a0, uint64_t a1, char * a2) { return ((int32_t (*)(uintptr_t, uint64_t, char *))f)(a0, a1, a2); }
#cgo noescape call_i_aqpp
#cgo nocallback call_i_aqpp
static int32_t call_i_aqpp(uintptr_t f, uintptr_t a0, uint64_t a1, char * a2, char * a3) { return ((int32_t (*)(uintptr_t, uint64_t, char *, char *))f)(a0, a1, a2, a3); }
#cgo noescape call_i_aqqq
#cgo nocallback call_i_aqqq
static int32_t call_i_aqqq(uintptr_t f, uintptr_t a0, uint64_t a1, uint64_t a2, uint64_t a3) { return ((int32_t (*)(uintptr_t, uint64_t, uint64_t, uint64_t))f)(a0, a1, a2, a3); }
#cgo noescape call_i_aqqqqp
#cgo nocallback call_i_aqqqqp
static int32_t call_i_aqqqqp(uintptr_t f, uintptr_t a0, uint64_t a1, uint64_t a2, uint64_t a3, uint64_t a4, char * a5) { return ((int32_t (*)(uintptr_t, uint64_t, uint64_t, uint64_t, uint64_t, char *))f)(a0, a1, a2, a3, a4, a5); }
#cgo noescape call_i_aqqqup
#cgo nocallback call_i_aqqqup
static int32_t call_i_aqqqup(uintptr_t f, uintptr_t a0, uint64_t a1, uint64_t a2, uint64_t a3, uint32_t a4, char * a5) { return ((int32_t (*)(uintptr_t, uint64_t, uint64_t, uint64_t, uint32_t, char *))f)(a0, a1, a2, a3, a4, a5); }
#cgo noescape call_i_aqu
#cgo nocallback call_i_aqu
static int32_t call_i_aqu(uintptr_t f, uintptr_t a0, uint64_t a1, uint32_t a2) { return ((int32_t (*)(uintptr_t, uint64_t, uint32_t))f)(a0, a1, a2); }
#cgo noescape call_i_aquppp
#cgo nocallback call_i_aquppp
static int32_t call_i_aquppp(uintptr_t f, uintptr_t a0, uint64_t a1, uint32_t a2, char * a3, char * a4, char * a5) { return ((int32_t (*)(uintptr_t, uint64_t, uint32_t, char *, char *, char *))f)(a0, a1, a2, a3, a4, a5); }
#cgo noescape call_i_aup
#cgo nocallback call_i_aup
static int32_t call_i_aup(uintptr_t f, uintptr_t a0, uint32_t a1, char * a2) { return ((int32_t (*)(uintptr_t, uint32_t, char *))f)(a0, a1, a2); }
#cgo noescape call_i_auppp
#cgo nocallback call_i_auppp
static int32_t call_i_auppp(uintptr_t f, uintptr_t a0, uint32_t a1, char * a2, char * a3, char * a4) { return ((int32_t (*)(uintptr_t, uint32_t, char *, char *, char *))f)(a0, a1, a2, a3, a4); }
#cgo noescape call_i_aupq
#cgo nocallback call_i_aupq
static int32_t call_i_aupq(uintptr_t f, uintptr_t a0, uint32_t a1, char * a2, uint64_t a3) { return ((int32_t (*)(uintptr_t, uint32_t, char *, uint64_t))f)(a0, a1, a2, a3); }
#cgo noescape call_i_auqp
#cgo nocallback call_i_auqp
static int32_t call_i_auqp(uintptr_t f, uintptr_t a0, uint32_t a1, uint64_t a2, char * a3) { return ((int32_t (*)(uintptr_t, uint32_t, uint64_t, char *))f)(a0, a1, a2, a3); }
#cgo noescape call_i_ppp
#cgo nocallback call_i_ppp
static int32_t call_i_ppp(uintptr_t f, char * a0, char * a1, char * a2) { return ((int32_t (*)(char *, char *, char *))f)(a0, a1, a2); }
#cgo noescape call_v_a
#cgo nocallback call_v_a
static void call_v_a(uintptr_t f, uintptr_t a0) { ((void (*)(uintptr_t))f)(a0); }
#cgo noescape call_v_af
#cgo nocallback call_v_af
static void call_v_af(uintptr_t f, uintptr_t a0, float a1) { ((void (*)(uintptr_t, float))f)(a0, a1); }
#cgo noescape call_v_afff
#cgo nocallback call_v_afff
static void call_v_afff(uintptr_t f, uintptr_t a0, float a1, float a2, float a3) { ((void (*)(uintptr_t, float, float, float))f)(a0, a1, a2, a3); }
#cgo noescape call_v_ai
#cgo nocallback call_v_ai
static void call_v_ai(uintptr_t f, uintptr_t a0, int32_t a1) { ((void (*)(uintptr_t, int32_t))f)(a0, a1); }
#cgo noescape call_v_aip
#cgo nocallback call_v_aip
static void call_v_aip(uintptr_t f, uintptr_t a0, int32_t a1, char * a2) { ((void (*)(uintptr_t, int32_t, char *))f)(a0, a1, a2); }
#cgo noescape call_v_aiq
#cgo nocallback call_v_aiq
static void call_v_aiq(uintptr_t f, uintptr_t a0, int32_t a1, uint64_t a2) { ((void (*)(uintptr_t, int32_t, uint64_t))f)(a0, a1, a2); }
#cgo noescape call_v_aiquupup
#cgo nocallback call_v_aiquupup
static void call_v_aiquupup(uintptr_t f, uintptr_t a0, int32_t a1, uint64_t a2, uint32_t a3, uint32_t a4, char * a5, uint32_t a6, char * a7) { ((void (*)(uintptr_t, int32_t, uint64_t, uint32_t, uint32_t, char *, uint32_t, char *))f)(a0, a1, a2, a3, a4, a5, a6, a7); }
#cgo noescape call_v_ap
#cgo nocallback call_v_ap
static void call_v_ap(uintptr_t f, uintptr_t a0, char * a1) { ((void (*)(uintptr_t, char *))f)(a0, a1); }
#cgo noescape call_v_app
#cgo nocallback call_v_app
static void call_v_app(uintptr_t f, uintptr_t a0, char * a1, char * a2) { ((void (*)(uintptr_t, char *, char *))f)(a0, a1, a2); }
#cgo noescape call_v_aqipup
#cgo nocallback call_v_aqipup
static void call_v_aqipup(uintptr_t f, uintptr_t a0, uint64_t a1, int32_t a2, char * a3, uint32_t a4, char * a5) { ((void (*)(uintptr_t, uint64_t, int32_t, char *, uint32_t, char *))f)(a0, a1, a2, a3, a4, a5); }
#cgo noescape call_v_aqiqiup
#cgo nocallback call_v_aqiqiup
static void call_v_aqiqiup(uintptr_t f, uintptr_t a0, uint64_t a1, int32_t a2, uint64_t a3, int32_t a4, uint32_t a5, char * a6) { ((void (*)(uintptr_t, uint64_t, int32_t, uint64_t, int32_t, uint32_t, char *))f)(a0, a1, a2, a3, a4, a5, a6); }
#cgo noescape call_v_aqiqiupi
#cgo nocallback call_v_aqiqiupi
static void call_v_aqiqiupi(uintptr_t f, uintptr_t a0, uint64_t a1, int32_t a2, uint64_t a3, int32_t a4, uint32_t a5, char * a6, int32_t a7) { ((void (*)(uintptr_t, uint64_t, int32_t, uint64_t, int32_t, uint32_t, char *, int32_t))f)(a0, a1, a2, a3, a4, a5, a6, a7); }
#cgo noescape call_v_aqiqup
#cgo nocallback call_v_aqiqup
static void call_v_aqiqup(uintptr_t f, uintptr_t a0, uint64_t a1, int32_t a2, uint64_t a3, uint32_t a4, char * a5) { ((void (*)(uintptr_t, uint64_t, int32_t, uint64_t, uint32_t, char *))f)(a0, a1, a2, a3, a4, a5); }
#cgo noescape call_v_aqp
#cgo nocallback call_v_aqp
static void call_v_aqp(uintptr_t f, uintptr_t a0, uint64_t a1, char * a2) { ((void (*)(uintptr_t, uint64_t, char *))f)(a0, a1, a2); }
#cgo noescape call_v_aqpp
#cgo nocallback call_v_aqpp
static void call_v_aqpp(uintptr_t f, uintptr_t a0, uint64_t a1, char * a2, char * a3) { ((void (*)(uintptr_t, uint64_t, char *, char *))f)(a0, a1, a2, a3); }
#cgo noescape call_v_aqq
#cgo nocallback call_v_aqq
static void call_v_aqq(uintptr_t f, uintptr_t a0, uint64_t a1, uint64_t a2) { ((void (*)(uintptr_t, uint64_t, uint64_t))f)(a0, a1, a2); }
#cgo noescape call_v_aqqi
#cgo nocallback call_v_aqqi
static void call_v_aqqi(uintptr_t f, uintptr_t a0, uint64_t a1, uint64_t a2, int32_t a3) { ((void (*)(uintptr_t, uint64_t, uint64_t, int32_t))f)(a0, a1, a2, a3); }
#cgo noescape call_v_aqqiup
#cgo nocallback call_v_aqqiup
static void call_v_aqqiup(uintptr_t f, uintptr_t a0, uint64_t a1, uint64_t a2, int32_t a3, uint32_t a4, char * a5) { ((void (*)(uintptr_t, uint64_t, uint64_t, int32_t, uint32_t, char *))f)(a0, a1, a2, a3, a4, a5); }
#cgo noescape call_v_aqqp
#cgo nocallback call_v_aqqp
static void call_v_aqqp(uintptr_t f, uintptr_t a0, uint64_t a1, uint64_t a2, char * a3) { ((void (*)(uintptr_t, uint64_t, uint64_t, char *))f)(a0, a1, a2, a3); }
#cgo noescape call_v_aqqqquu
#cgo nocallback call_v_aqqqquu
static void call_v_aqqqquu(uintptr_t f, uintptr_t a0, uint64_t a1, uint64_t a2, uint64_t a3, uint64_t a4, uint32_t a5, uint32_t a6) { ((void (*)(uintptr_t, uint64_t, uint64_t, uint64_t, uint64_t, uint32_t, uint32_t))f)(a0, a1, a2, a3, a4, a5, a6); }
#cgo noescape call_v_aqqqu
#cgo nocallback call_v_aqqqu
static void call_v_aqqqu(uintptr_t f, uintptr_t a0, uint64_t a1, uint64_t a2, uint64_t a3, uint32_t a4) { ((void (*)(uintptr_t, uint64_t, uint64_t, uint64_t, uint32_t))f)(a0, a1, a2, a3, a4); }
#cgo noescape call_v_aqqup
#cgo nocallback call_v_aqqup
static void call_v_aqqup(uintptr_t f, uintptr_t a0, uint64_t a1, uint64_t a2, uint32_t a3, char * a4) { ((void (*)(uintptr_t, uint64_t, uint64_t, uint32_t, char *))f)(a0, a1, a2, a3, a4); }
#cgo noescape call_v_aqquu
#cgo nocallback call_v_aqquu
static void call_v_aqquu(uintptr_t f, uintptr_t a0, uint64_t a1, uint64_t a2, uint32_t a3, uint32_t a4) { ((void (*)(uintptr_t, uint64_t, uint64_t, uint32_t, uint32_t))f)(a0, a1, a2, a3, a4); }
#cgo noescape call_v_aqu
#cgo nocallback call_v_aqu
static void call_v_aqu(uintptr_t f, uintptr_t a0, uint64_t a1, uint32_t a2) { ((void (*)(uintptr_t, uint64_t, uint32_t))f)(a0, a1, a2); }
#cgo noescape call_v_aquu
#cgo nocallback call_v_aquu
static void call_v_aquu(uintptr_t f, uintptr_t a0, uint64_t a1, uint32_t a2, uint32_t a3) { ((void (*)(uintptr_t, uint64_t, uint32_t, uint32_t))f)(a0, a1, a2, a3); }
#cgo noescape call_v_aquuqqqu
#cgo nocallback call_v_aquuqqqu
static void call_v_aquuqqqu(uintptr_t f, uintptr_t a0, uint64_t a1, uint32_t a2, uint32_t a3, uint64_t a4, uint64_t a5, uint64_t a6, uint32_t a7) { ((void (*)(uintptr_t, uint64_t, uint32_t, uint32_t, uint64_t, uint64_t, uint64_t, uint32_t))f)(a0, a1, a2, a3, a4, a5, a6, a7); }
#cgo noescape call_v_aquuu
#cgo nocallback call_v_aquuu
static void call_v_aquuu(uintptr_t f, uintptr_t a0, uint64_t a1, uint32_t a2, uint32_t a3, uint32_t a4) { ((void (*)(uintptr_t, uint64_t, uint32_t, uint32_t, uint32_t))f)(a0, a1, a2, a3, a4); }
#cgo noescape call_v_aquuup
#cgo nocallback call_v_aquuup
static void call_v_aquuup(uintptr_t f, uintptr_t a0, uint64_t a1, uint32_t a2, uint32_t a3, uint32_t a4, char * a5) { ((void (*)(uintptr_t, uint64_t, uint32_t, uint32_t, uint32_t, char *))f)(a0, a1, a2, a3, a4, a5); }
#cgo noescape call_v_au
#cgo nocallback call_v_au
static void call_v_au(uintptr_t f, uintptr_t a0, uint32_t a1) { ((void (*)(uintptr_t, uint32_t))f)(a0, a1); }
#cgo noescape call_v_auh
#cgo nocallback call_v_auh
static void call_v_auh(uintptr_t f, uintptr_t a0, uint32_t a1, uint16_t a2) { ((void (*)(uintptr_t, uint32_t, uint16_t))f)(a0, a1, a2); }
#cgo noescape call_v_auiiii
#cgo nocallback call_v_auiiii
static void call_v_auiiii(uintptr_t f, uintptr_t a0, uint32_t a1, int32_t a2, int32_t a3, int32_t a4, int32_t a5) { ((void (*)(uintptr_t, uint32_t, int32_t, int32_t, int32_t, int32_t))f)(a0, a1, a2, a3, a4, a5); }
#cgo noescape call_v_aup
#cgo nocallback call_v_aup
static void call_v_aup(uintptr_t f, uintptr_t a0, uint32_t a1, char * a2) { ((void (*)(uintptr_t, uint32_t, char *))f)(a0, a1, a2); }
#cgo noescape call_v_aupup
#cgo nocallback call_v_aupup
static void call_v_aupup(uintptr_t f, uintptr_t a0, uint32_t a1, char * a2, uint32_t a3, char * a4) { ((void (*)(uintptr_t, uint32_t, char *, uint32_t, char *))f)(a0, a1, a2, a3, a4); }
#cgo noescape call_v_aupuuu
#cgo nocallback call_v_aupuuu
static void call_v_aupuuu(uintptr_t f, uintptr_t a0, uint32_t a1, char * a2, uint32_t a3, uint32_t a4, uint32_t a5) { ((void (*)(uintptr_t, uint32_t, char *, uint32_t, uint32_t, uint32_t))f)(a0, a1, a2, a3, a4, a5); }
#cgo noescape call_v_aupuuup
#cgo nocallback call_v_aupuuup
static void call_v_aupuuup(uintptr_t f, uintptr_t a0, uint32_t a1, char * a2, uint32_t a3, uint32_t a4, uint32_t a5, char * a6) { ((void (*)(uintptr_t, uint32_t, char *, uint32_t, uint32_t, uint32_t, char *))f)(a0, a1, a2, a3, a4, a5, a6); }
#cgo noescape call_v_auqu
#cgo nocallback call_v_auqu
static void call_v_auqu(uintptr_t f, uintptr_t a0, uint32_t a1, uint64_t a2, uint32_t a3) { ((void (*)(uintptr_t, uint32_t, uint64_t, uint32_t))f)(a0, a1, a2, a3); }
#cgo noescape call_v_auu
#cgo nocallback call_v_auu
static void call_v_auu(uintptr_t f, uintptr_t a0, uint32_t a1, uint32_t a2) { ((void (*)(uintptr_t, uint32_t, uint32_t))f)(a0, a1, a2); }
#cgo noescape call_v_auup
#cgo nocallback call_v_auup
static void call_v_auup(uintptr_t f, uintptr_t a0, uint32_t a1, uint32_t a2, char * a3) { ((void (*)(uintptr_t, uint32_t, uint32_t, char *))f)(a0, a1, a2, a3); }
#cgo noescape call_v_auupp
#cgo nocallback call_v_auupp
static void call_v_auupp(uintptr_t f, uintptr_t a0, uint32_t a1, uint32_t a2, char * a3, char * a4) { ((void (*)(uintptr_t, uint32_t, uint32_t, char *, char *))f)(a0, a1, a2, a3, a4); }
#cgo noescape call_v_auuppp
#cgo nocallback call_v_auuppp
static void call_v_auuppp(uintptr_t f, uintptr_t a0, uint32_t a1, uint32_t a2, char * a3, char * a4, char * a5) { ((void (*)(uintptr_t, uint32_t, uint32_t, char *, char *, char *))f)(a0, a1, a2, a3, a4, a5); }
#cgo noescape call_v_auupppp
#cgo nocallback call_v_auupppp
static void call_v_auupppp(uintptr_t f, uintptr_t a0, uint32_t a1, uint32_t a2, char * a3, char * a4, char * a5, char * a6) { ((void (*)(uintptr_t, uint32_t, uint32_t, char *, char *, char *, char *))f)(a0, a1, a2, a3, a4, a5, a6); }
#cgo noescape call_v_auuqquu
#cgo nocallback call_v_auuqquu
static void call_v_auuqquu(uintptr_t f, uintptr_t a0, uint32_t a1, uint32_t a2, uint64_t a3, uint64_t a4, uint32_t a5, uint32_t a6) { ((void (*)(uintptr_t, uint32_t, uint32_t, uint64_t, uint64_t, uint32_t, uint32_t))f)(a0, a1, a2, a3, a4, a5, a6); }
#cgo noescape call_v_auuu
#cgo nocallback call_v_auuu
static void call_v_auuu(uintptr_t f, uintptr_t a0, uint32_t a1, uint32_t a2, uint32_t a3) { ((void (*)(uintptr_t, uint32_t, uint32_t, uint32_t))f)(a0, a1, a2, a3); }
#cgo noescape call_v_auuuiu
#cgo nocallback call_v_auuuiu
static void call_v_auuuiu(uintptr_t f, uintptr_t a0, uint32_t a1, uint32_t a2, uint32_t a3, int32_t a4, uint32_t a5) { ((void (*)(uintptr_t, uint32_t, uint32_t, uint32_t, int32_t, uint32_t))f)(a0, a1, a2, a3, a4, a5); }
#cgo noescape call_v_auuuu
#cgo nocallback call_v_auuuu
static void call_v_auuuu(uintptr_t f, uintptr_t a0, uint32_t a1, uint32_t a2, uint32_t a3, uint32_t a4) { ((void (*)(uintptr_t, uint32_t, uint32_t, uint32_t, uint32_t))f)(a0, a1, a2, a3, a4); }
#cgo noescape call_v_auuuupupup
#cgo nocallback call_v_auuuupupup
static void call_v_auuuupupup(uintptr_t f, uintptr_t a0, uint32_t a1, uint32_t a2, uint32_t a3, uint32_t a4, char * a5, uint32_t a6, char * a7, uint32_t a8, char * a9) { ((void (*)(uintptr_t, uint32_t, uint32_t, uint32_t, uint32_t, char *, uint32_t, char *, uint32_t, char *))f)(a0, a1, a2, a3, a4, a5, a6, a7, a8, a9); }
*/
import "C"

import "unsafe"

type entryPoints struct {
	createInstance                               uintptr
	destroyInstance                              uintptr
	enumerateInstanceExtensionProperties         uintptr
	enumeratePhysicalDevices                     uintptr
	createDebugUtilsMessengerEXT                 uintptr
	destroyDebugUtilsMessengerEXT                uintptr
	enumerateDeviceExtensionProperties           uintptr
	getPhysicalDeviceProperties2                 uintptr
	getPhysicalDeviceFeatures2                   uintptr
	getPhysicalDeviceMemoryProperties            uintptr
	getPhysicalDeviceQueueFamilyProperties       uintptr
	getPhysicalDeviceFormatProperties            uintptr
	getPhysicalDeviceImageFormatProperties       uintptr
	createDevice                                 uintptr
	destroyDevice                                uintptr
	getDeviceQueue                               uintptr
	queueSubmit                                  uintptr
	queueWaitIdle                                uintptr
	createSemaphore                              uintptr
	destroySemaphore                             uintptr
	waitSemaphores                               uintptr
	getSemaphoreCounterValue                     uintptr
	allocateMemory                               uintptr
	freeMemory                                   uintptr
	mapMemory                                    uintptr
	flushMappedMemoryRanges                      uintptr
	invalidateMappedMemoryRanges                 uintptr
	getPhysicalDeviceMemoryProperties2           uintptr
	createBuffer                                 uintptr
	destroyBuffer                                uintptr
	getBufferMemoryRequirements                  uintptr
	bindBufferMemory                             uintptr
	createBufferView                             uintptr
	destroyBufferView                            uintptr
	createImage                                  uintptr
	destroyImage                                 uintptr
	getImageMemoryRequirements                   uintptr
	getImageSubresourceLayout                    uintptr
	bindImageMemory                              uintptr
	createImageView                              uintptr
	destroyImageView                             uintptr
	createSampler                                uintptr
	destroySampler                               uintptr
	createShaderModule                           uintptr
	destroyShaderModule                          uintptr
	createDescriptorSetLayout                    uintptr
	destroyDescriptorSetLayout                   uintptr
	createPipelineLayout                         uintptr
	destroyPipelineLayout                        uintptr
	createDescriptorUpdateTemplate               uintptr
	destroyDescriptorUpdateTemplate              uintptr
	updateDescriptorSetWithTemplate              uintptr
	createDescriptorPool                         uintptr
	destroyDescriptorPool                        uintptr
	resetDescriptorPool                          uintptr
	allocateDescriptorSets                       uintptr
	createGraphicsPipelines                      uintptr
	createComputePipelines                       uintptr
	destroyPipeline                              uintptr
	createPipelineCache                          uintptr
	destroyPipelineCache                         uintptr
	getPipelineCacheData                         uintptr
	createQueryPool                              uintptr
	destroyQueryPool                             uintptr
	createCommandPool                            uintptr
	destroyCommandPool                           uintptr
	resetCommandPool                             uintptr
	allocateCommandBuffers                       uintptr
	beginCommandBuffer                           uintptr
	endCommandBuffer                             uintptr
	cmdPipelineBarrier                           uintptr
	cmdBeginRendering                            uintptr
	cmdEndRendering                              uintptr
	cmdExecuteCommands                           uintptr
	cmdBindPipeline                              uintptr
	cmdBindDescriptorSets                        uintptr
	cmdBindVertexBuffers2                        uintptr
	cmdBindIndexBuffer                           uintptr
	cmdSetVertexInputEXT                         uintptr
	cmdSetViewportWithCount                      uintptr
	cmdSetScissorWithCount                       uintptr
	cmdSetPrimitiveTopology                      uintptr
	cmdSetPrimitiveRestartEnable                 uintptr
	cmdSetCullMode                               uintptr
	cmdSetFrontFace                              uintptr
	cmdSetRasterizerDiscardEnable                uintptr
	cmdSetLineWidth                              uintptr
	cmdSetLineStippleEXT                         uintptr
	cmdSetDepthBiasEnable                        uintptr
	cmdSetDepthBias                              uintptr
	cmdSetDepthTestEnable                        uintptr
	cmdSetDepthWriteEnable                       uintptr
	cmdSetDepthCompareOp                         uintptr
	cmdSetStencilTestEnable                      uintptr
	cmdSetStencilOp                              uintptr
	cmdSetStencilCompareMask                     uintptr
	cmdSetStencilWriteMask                       uintptr
	cmdSetStencilReference                       uintptr
	cmdSetBlendConstants                         uintptr
	cmdSetColorBlendEnableEXT                    uintptr
	cmdSetColorBlendEquationEXT                  uintptr
	cmdSetColorWriteMaskEXT                      uintptr
	cmdSetLogicOpEnableEXT                       uintptr
	cmdSetLogicOpEXT                             uintptr
	cmdSetPolygonModeEXT                         uintptr
	cmdSetProvokingVertexModeEXT                 uintptr
	cmdSetLineRasterizationModeEXT               uintptr
	cmdSetLineStippleEnableEXT                   uintptr
	cmdDraw                                      uintptr
	cmdDrawIndexed                               uintptr
	cmdDrawIndirect                              uintptr
	cmdDrawIndexedIndirect                       uintptr
	cmdDrawIndirectCount                         uintptr
	cmdDrawIndexedIndirectCount                  uintptr
	cmdDrawMultiEXT                              uintptr
	cmdDrawMultiIndexedEXT                       uintptr
	cmdDispatch                                  uintptr
	cmdDispatchIndirect                          uintptr
	cmdBindTransformFeedbackBuffersEXT           uintptr
	cmdBeginTransformFeedbackEXT                 uintptr
	cmdEndTransformFeedbackEXT                   uintptr
	cmdDrawIndirectByteCountEXT                  uintptr
	cmdResetQueryPool                            uintptr
	cmdBeginQuery                                uintptr
	cmdEndQuery                                  uintptr
	cmdBeginQueryIndexedEXT                      uintptr
	cmdEndQueryIndexedEXT                        uintptr
	cmdWriteTimestamp                            uintptr
	cmdCopyQueryPoolResults                      uintptr
	cmdBeginConditionalRenderingEXT              uintptr
	cmdEndConditionalRenderingEXT                uintptr
	cmdPushConstants                             uintptr
	getPhysicalDeviceCalibrateableTimeDomainsEXT uintptr
	getCalibratedTimestampsEXT                   uintptr
	cmdCopyBuffer                                uintptr
	cmdFillBuffer                                uintptr
	cmdCopyImage                                 uintptr
	cmdCopyBufferToImage                         uintptr
	cmdCopyImageToBuffer                         uintptr
	cmdBlitImage                                 uintptr
	cmdResolveImage                              uintptr
	cmdClearColorImage                           uintptr
	cmdClearDepthStencilImage                    uintptr
	cmdClearAttachments                          uintptr
	createXlibSurfaceKHR                         uintptr
	createXcbSurfaceKHR                          uintptr
	createWaylandSurfaceKHR                      uintptr
	destroySurfaceKHR                            uintptr
	getPhysicalDeviceSurfaceSupportKHR           uintptr
	getPhysicalDeviceSurfaceCapabilitiesKHR      uintptr
	getPhysicalDeviceSurfaceFormatsKHR           uintptr
	getPhysicalDeviceSurfacePresentModesKHR      uintptr
	createSwapchainKHR                           uintptr
	destroySwapchainKHR                          uintptr
	getSwapchainImagesKHR                        uintptr
	acquireNextImageKHR                          uintptr
	queuePresentKHR                              uintptr
}

func (c *entryPoints) findGlobal(find func(string) uintptr) {
	c.createInstance = find("vkCreateInstance")
	c.enumerateInstanceExtensionProperties = find("vkEnumerateInstanceExtensionProperties")
}

func (c *entryPoints) findInstance(find func(string) uintptr) {
	c.destroyInstance = find("vkDestroyInstance")
	c.enumeratePhysicalDevices = find("vkEnumeratePhysicalDevices")
	c.createDebugUtilsMessengerEXT = find("vkCreateDebugUtilsMessengerEXT")
	c.destroyDebugUtilsMessengerEXT = find("vkDestroyDebugUtilsMessengerEXT")
	c.enumerateDeviceExtensionProperties = find("vkEnumerateDeviceExtensionProperties")
	c.getPhysicalDeviceProperties2 = find("vkGetPhysicalDeviceProperties2")
	c.getPhysicalDeviceFeatures2 = find("vkGetPhysicalDeviceFeatures2")
	c.getPhysicalDeviceMemoryProperties = find("vkGetPhysicalDeviceMemoryProperties")
	c.getPhysicalDeviceQueueFamilyProperties = find("vkGetPhysicalDeviceQueueFamilyProperties")
	c.getPhysicalDeviceFormatProperties = find("vkGetPhysicalDeviceFormatProperties")
	c.getPhysicalDeviceImageFormatProperties = find("vkGetPhysicalDeviceImageFormatProperties")
	c.createDevice = find("vkCreateDevice")
	c.getPhysicalDeviceMemoryProperties2 = find("vkGetPhysicalDeviceMemoryProperties2")
	c.getPhysicalDeviceCalibrateableTimeDomainsEXT = find("vkGetPhysicalDeviceCalibrateableTimeDomainsEXT")
	c.createXlibSurfaceKHR = find("vkCreateXlibSurfaceKHR")
	c.createXcbSurfaceKHR = find("vkCreateXcbSurfaceKHR")
	c.createWaylandSurfaceKHR = find("vkCreateWaylandSurfaceKHR")
	c.destroySurfaceKHR = find("vkDestroySurfaceKHR")
	c.getPhysicalDeviceSurfaceSupportKHR = find("vkGetPhysicalDeviceSurfaceSupportKHR")
	c.getPhysicalDeviceSurfaceCapabilitiesKHR = find("vkGetPhysicalDeviceSurfaceCapabilitiesKHR")
	c.getPhysicalDeviceSurfaceFormatsKHR = find("vkGetPhysicalDeviceSurfaceFormatsKHR")
	c.getPhysicalDeviceSurfacePresentModesKHR = find("vkGetPhysicalDeviceSurfacePresentModesKHR")
}

func (c *entryPoints) findDevice(find func(string) uintptr) {
	c.destroyDevice = find("vkDestroyDevice")
	c.getDeviceQueue = find("vkGetDeviceQueue")
	c.queueSubmit = find("vkQueueSubmit")
	c.queueWaitIdle = find("vkQueueWaitIdle")
	c.createSemaphore = find("vkCreateSemaphore")
	c.destroySemaphore = find("vkDestroySemaphore")
	c.waitSemaphores = find("vkWaitSemaphores")
	c.getSemaphoreCounterValue = find("vkGetSemaphoreCounterValue")
	c.allocateMemory = find("vkAllocateMemory")
	c.freeMemory = find("vkFreeMemory")
	c.mapMemory = find("vkMapMemory")
	c.flushMappedMemoryRanges = find("vkFlushMappedMemoryRanges")
	c.invalidateMappedMemoryRanges = find("vkInvalidateMappedMemoryRanges")
	c.createBuffer = find("vkCreateBuffer")
	c.destroyBuffer = find("vkDestroyBuffer")
	c.getBufferMemoryRequirements = find("vkGetBufferMemoryRequirements")
	c.bindBufferMemory = find("vkBindBufferMemory")
	c.createBufferView = find("vkCreateBufferView")
	c.destroyBufferView = find("vkDestroyBufferView")
	c.createImage = find("vkCreateImage")
	c.destroyImage = find("vkDestroyImage")
	c.getImageMemoryRequirements = find("vkGetImageMemoryRequirements")
	c.getImageSubresourceLayout = find("vkGetImageSubresourceLayout")
	c.bindImageMemory = find("vkBindImageMemory")
	c.createImageView = find("vkCreateImageView")
	c.destroyImageView = find("vkDestroyImageView")
	c.createSampler = find("vkCreateSampler")
	c.destroySampler = find("vkDestroySampler")
	c.createShaderModule = find("vkCreateShaderModule")
	c.destroyShaderModule = find("vkDestroyShaderModule")
	c.createDescriptorSetLayout = find("vkCreateDescriptorSetLayout")
	c.destroyDescriptorSetLayout = find("vkDestroyDescriptorSetLayout")
	c.createPipelineLayout = find("vkCreatePipelineLayout")
	c.destroyPipelineLayout = find("vkDestroyPipelineLayout")
	c.createDescriptorUpdateTemplate = find("vkCreateDescriptorUpdateTemplate")
	c.destroyDescriptorUpdateTemplate = find("vkDestroyDescriptorUpdateTemplate")
	c.updateDescriptorSetWithTemplate = find("vkUpdateDescriptorSetWithTemplate")
	c.createDescriptorPool = find("vkCreateDescriptorPool")
	c.destroyDescriptorPool = find("vkDestroyDescriptorPool")
	c.resetDescriptorPool = find("vkResetDescriptorPool")
	c.allocateDescriptorSets = find("vkAllocateDescriptorSets")
	c.createGraphicsPipelines = find("vkCreateGraphicsPipelines")
	c.createComputePipelines = find("vkCreateComputePipelines")
	c.destroyPipeline = find("vkDestroyPipeline")
	c.createPipelineCache = find("vkCreatePipelineCache")
	c.destroyPipelineCache = find("vkDestroyPipelineCache")
	c.getPipelineCacheData = find("vkGetPipelineCacheData")
	c.createQueryPool = find("vkCreateQueryPool")
	c.destroyQueryPool = find("vkDestroyQueryPool")
	c.createCommandPool = find("vkCreateCommandPool")
	c.destroyCommandPool = find("vkDestroyCommandPool")
	c.resetCommandPool = find("vkResetCommandPool")
	c.allocateCommandBuffers = find("vkAllocateCommandBuffers")
	c.beginCommandBuffer = find("vkBeginCommandBuffer")
	c.endCommandBuffer = find("vkEndCommandBuffer")
	c.cmdPipelineBarrier = find("vkCmdPipelineBarrier")
	c.cmdBeginRendering = find("vkCmdBeginRendering")
	c.cmdEndRendering = find("vkCmdEndRendering")
	c.cmdExecuteCommands = find("vkCmdExecuteCommands")
	c.cmdBindPipeline = find("vkCmdBindPipeline")
	c.cmdBindDescriptorSets = find("vkCmdBindDescriptorSets")
	c.cmdBindVertexBuffers2 = find("vkCmdBindVertexBuffers2")
	c.cmdBindIndexBuffer = find("vkCmdBindIndexBuffer")
	c.cmdSetVertexInputEXT = find("vkCmdSetVertexInputEXT")
	c.cmdSetViewportWithCount = find("vkCmdSetViewportWithCount")
	c.cmdSetScissorWithCount = find("vkCmdSetScissorWithCount")
	c.cmdSetPrimitiveTopology = find("vkCmdSetPrimitiveTopology")
	c.cmdSetPrimitiveRestartEnable = find("vkCmdSetPrimitiveRestartEnable")
	c.cmdSetCullMode = find("vkCmdSetCullMode")
	c.cmdSetFrontFace = find("vkCmdSetFrontFace")
	c.cmdSetRasterizerDiscardEnable = find("vkCmdSetRasterizerDiscardEnable")
	c.cmdSetLineWidth = find("vkCmdSetLineWidth")
	c.cmdSetLineStippleEXT = find("vkCmdSetLineStippleEXT")
	c.cmdSetDepthBiasEnable = find("vkCmdSetDepthBiasEnable")
	c.cmdSetDepthBias = find("vkCmdSetDepthBias")
	c.cmdSetDepthTestEnable = find("vkCmdSetDepthTestEnable")
	c.cmdSetDepthWriteEnable = find("vkCmdSetDepthWriteEnable")
	c.cmdSetDepthCompareOp = find("vkCmdSetDepthCompareOp")
	c.cmdSetStencilTestEnable = find("vkCmdSetStencilTestEnable")
	c.cmdSetStencilOp = find("vkCmdSetStencilOp")
	c.cmdSetStencilCompareMask = find("vkCmdSetStencilCompareMask")
	c.cmdSetStencilWriteMask = find("vkCmdSetStencilWriteMask")
	c.cmdSetStencilReference = find("vkCmdSetStencilReference")
	c.cmdSetBlendConstants = find("vkCmdSetBlendConstants")
	c.cmdSetColorBlendEnableEXT = find("vkCmdSetColorBlendEnableEXT")
	c.cmdSetColorBlendEquationEXT = find("vkCmdSetColorBlendEquationEXT")
	c.cmdSetColorWriteMaskEXT = find("vkCmdSetColorWriteMaskEXT")
	c.cmdSetLogicOpEnableEXT = find("vkCmdSetLogicOpEnableEXT")
	c.cmdSetLogicOpEXT = find("vkCmdSetLogicOpEXT")
	c.cmdSetPolygonModeEXT = find("vkCmdSetPolygonModeEXT")
	c.cmdSetProvokingVertexModeEXT = find("vkCmdSetProvokingVertexModeEXT")
	c.cmdSetLineRasterizationModeEXT = find("vkCmdSetLineRasterizationModeEXT")
	c.cmdSetLineStippleEnableEXT = find("vkCmdSetLineStippleEnableEXT")
	c.cmdDraw = find("vkCmdDraw")
	c.cmdDrawIndexed = find("vkCmdDrawIndexed")
	c.cmdDrawIndirect = find("vkCmdDrawIndirect")
	c.cmdDrawIndexedIndirect = find("vkCmdDrawIndexedIndirect")
	c.cmdDrawIndirectCount = find("vkCmdDrawIndirectCount")
	c.cmdDrawIndexedIndirectCount = find("vkCmdDrawIndexedIndirectCount")
	c.cmdDrawMultiEXT = find("vkCmdDrawMultiEXT")
	c.cmdDrawMultiIndexedEXT = find("vkCmdDrawMultiIndexedEXT")
	c.cmdDispatch = find("vkCmdDispatch")
	c.cmdDispatchIndirect = find("vkCmdDispatchIndirect")
	c.cmdBindTransformFeedbackBuffersEXT = find("vkCmdBindTransformFeedbackBuffersEXT")
	c.cmdBeginTransformFeedbackEXT = find("vkCmdBeginTransformFeedbackEXT")
	c.cmdEndTransformFeedbackEXT = find("vkCmdEndTransformFeedbackEXT")
	c.cmdDrawIndirectByteCountEXT = find("vkCmdDrawIndirectByteCountEXT")
	c.cmdResetQueryPool = find("vkCmdResetQueryPool")
	c.cmdBeginQuery = find("vkCmdBeginQuery")
	c.cmdEndQuery = find("vkCmdEndQuery")
	c.cmdBeginQueryIndexedEXT = find("vkCmdBeginQueryIndexedEXT")
	c.cmdEndQueryIndexedEXT = find("vkCmdEndQueryIndexedEXT")
	c.cmdWriteTimestamp = find("vkCmdWriteTimestamp")
	c.cmdCopyQueryPoolResults = find("vkCmdCopyQueryPoolResults")
	c.cmdBeginConditionalRenderingEXT = find("vkCmdBeginConditionalRenderingEXT")
	c.cmdEndConditionalRenderingEXT = find("vkCmdEndConditionalRenderingEXT")
	c.cmdPushConstants = find("vkCmdPushConstants")
	c.getCalibratedTimestampsEXT = find("vkGetCalibratedTimestampsEXT")
	c.cmdCopyBuffer = find("vkCmdCopyBuffer")
	c.cmdFillBuffer = find("vkCmdFillBuffer")
	c.cmdCopyImage = find("vkCmdCopyImage")
	c.cmdCopyBufferToImage = find("vkCmdCopyBufferToImage")
	c.cmdCopyImageToBuffer = find("vkCmdCopyImageToBuffer")
	c.cmdBlitImage = find("vkCmdBlitImage")
	c.cmdResolveImage = find("vkCmdResolveImage")
	c.cmdClearColorImage = find("vkCmdClearColorImage")
	c.cmdClearDepthStencilImage = find("vkCmdClearDepthStencilImage")
	c.cmdClearAttachments = find("vkCmdClearAttachments")
	c.createSwapchainKHR = find("vkCreateSwapchainKHR")
	c.destroySwapchainKHR = find("vkDestroySwapchainKHR")
	c.getSwapchainImagesKHR = find("vkGetSwapchainImagesKHR")
	c.acquireNextImageKHR = find("vkAcquireNextImageKHR")
	c.queuePresentKHR = find("vkQueuePresentKHR")
}

func (c *Commands) CreateInstance(pCreateInfo *InstanceCreateInfo, pInstance *Instance) Result {
	if result := c.injected(); result != Success {
		return result
	}
	if pCreateInfo != nil {
		pCreateInfo.stamp()
	}
	return nullOnFailure(pInstance, Result(C.call_i_ppp(C.uintptr_t(c.createInstance), (*C.char)(unsafe.Pointer(pCreateInfo)), nil, (*C.char)(unsafe.Pointer(pInstance)))))
}

func (c *Commands) DestroyInstance(instance Instance) {
	C.call_v_ap(C.uintptr_t(c.destroyInstance), C.uintptr_t(instance), nil)
}

func (c *Commands) EnumerateInstanceExtensionProperties(pLayerName *byte, pPropertyCount *uint32, pProperties *ExtensionProperties) Result {
	return Result(C.call_i_ppp(C.uintptr_t(c.enumerateInstanceExtensionProperties), (*C.char)(unsafe.Pointer(pLayerName)), (*C.char)(unsafe.Pointer(pPropertyCount)), (*C.char)(unsafe.Pointer(pProperties))))
}

func (c *Commands) EnumeratePhysicalDevices(instance Instance, pPhysicalDeviceCount *uint32, pPhysicalDevices *PhysicalDevice) Result {
	return Result(C.call_i_app(C.uintptr_t(c.enumeratePhysicalDevices), C.uintptr_t(instance), (*C.char)(unsafe.Pointer(pPhysicalDeviceCount)), (*C.char)(unsafe.Pointer(pPhysicalDevices))))
}

func (c *Commands) CreateDebugUtilsMessengerEXT(instance Instance, pCreateInfo *DebugUtilsMessengerCreateInfoEXT, pMessenger *DebugUtilsMessengerEXT) Result {
	if result := c.injected(); result != Success {
		return result
	}
	if pCreateInfo != nil {
		pCreateInfo.stamp()
	}
	return nullOnFailure(pMessenger, Result(C.call_i_appp(C.uintptr_t(c.createDebugUtilsMessengerEXT), C.uintptr_t(instance), (*C.char)(unsafe.Pointer(pCreateInfo)), nil, (*C.char)(unsafe.Pointer(pMessenger)))))
}

func (c *Commands) DestroyDebugUtilsMessengerEXT(instance Instance, messenger DebugUtilsMessengerEXT) {
	C.call_v_aqp(C.uintptr_t(c.destroyDebugUtilsMessengerEXT), C.uintptr_t(instance), C.uint64_t(messenger), nil)
}

func (c *Commands) EnumerateDeviceExtensionProperties(physicalDevice PhysicalDevice, pLayerName *byte, pPropertyCount *uint32, pProperties *ExtensionProperties) Result {
	return Result(C.call_i_appp(C.uintptr_t(c.enumerateDeviceExtensionProperties), C.uintptr_t(physicalDevice), (*C.char)(unsafe.Pointer(pLayerName)), (*C.char)(unsafe.Pointer(pPropertyCount)), (*C.char)(unsafe.Pointer(pProperties))))
}

func (c *Commands) GetPhysicalDeviceProperties2(physicalDevice PhysicalDevice, pProperties *PhysicalDeviceProperties2) {
	if pProperties != nil {
		pProperties.stamp()
	}
	C.call_v_ap(C.uintptr_t(c.getPhysicalDeviceProperties2), C.uintptr_t(physicalDevice), (*C.char)(unsafe.Pointer(pProperties)))
}

func (c *Commands) GetPhysicalDeviceFeatures2(physicalDevice PhysicalDevice, pFeatures *PhysicalDeviceFeatures2) {
	if pFeatures != nil {
		pFeatures.stamp()
	}
	C.call_v_ap(C.uintptr_t(c.getPhysicalDeviceFeatures2), C.uintptr_t(physicalDevice), (*C.char)(unsafe.Pointer(pFeatures)))
}

func (c *Commands) GetPhysicalDeviceMemoryProperties(physicalDevice PhysicalDevice, pMemoryProperties *PhysicalDeviceMemoryProperties) {
	C.call_v_ap(C.uintptr_t(c.getPhysicalDeviceMemoryProperties), C.uintptr_t(physicalDevice), (*C.char)(unsafe.Pointer(pMemoryProperties)))
}

func (c *Commands) GetPhysicalDeviceQueueFamilyProperties(physicalDevice PhysicalDevice, pQueueFamilyPropertyCount *uint32, pQueueFamilyProperties *QueueFamilyProperties) {
	C.call_v_app(C.uintptr_t(c.getPhysicalDeviceQueueFamilyProperties), C.uintptr_t(physicalDevice), (*C.char)(unsafe.Pointer(pQueueFamilyPropertyCount)), (*C.char)(unsafe.Pointer(pQueueFamilyProperties)))
}

func (c *Commands) GetPhysicalDeviceFormatProperties(physicalDevice PhysicalDevice, format Format, pFormatProperties *FormatProperties) {
	C.call_v_aip(C.uintptr_t(c.getPhysicalDeviceFormatProperties), C.uintptr_t(physicalDevice), C.int32_t(format), (*C.char)(unsafe.Pointer(pFormatProperties)))
}

func (c *Commands) GetPhysicalDeviceImageFormatProperties(physicalDevice PhysicalDevice, format Format, kind ImageType, tiling ImageTiling, usage ImageUsageFlags, flags ImageCreateFlags, pImageFormatProperties *ImageFormatProperties) Result {
	return Result(C.call_i_aiiiuup(C.uintptr_t(c.getPhysicalDeviceImageFormatProperties), C.uintptr_t(physicalDevice), C.int32_t(format), C.int32_t(kind), C.int32_t(tiling), C.uint32_t(usage), C.uint32_t(flags), (*C.char)(unsafe.Pointer(pImageFormatProperties))))
}

func (c *Commands) CreateDevice(physicalDevice PhysicalDevice, pCreateInfo *DeviceCreateInfo, pDevice *Device) Result {
	if result := c.injected(); result != Success {
		return result
	}
	if pCreateInfo != nil {
		pCreateInfo.stamp()
	}
	return nullOnFailure(pDevice, Result(C.call_i_appp(C.uintptr_t(c.createDevice), C.uintptr_t(physicalDevice), (*C.char)(unsafe.Pointer(pCreateInfo)), nil, (*C.char)(unsafe.Pointer(pDevice)))))
}

func (c *Commands) DestroyDevice(device Device) {
	C.call_v_ap(C.uintptr_t(c.destroyDevice), C.uintptr_t(device), nil)
}

func (c *Commands) GetDeviceQueue(device Device, queueFamilyIndex uint32, queueIndex uint32, pQueue *Queue) {
	C.call_v_auup(C.uintptr_t(c.getDeviceQueue), C.uintptr_t(device), C.uint32_t(queueFamilyIndex), C.uint32_t(queueIndex), (*C.char)(unsafe.Pointer(pQueue)))
}

func (c *Commands) QueueSubmit(queue Queue, submitCount uint32, pSubmits *SubmitInfo, fence Fence) Result {
	if result := c.injected(); result != Success {
		return result
	}
	for i := range submitCount {
		unsafe.Slice(pSubmits, submitCount)[i].stamp()
	}
	return Result(C.call_i_aupq(C.uintptr_t(c.queueSubmit), C.uintptr_t(queue), C.uint32_t(submitCount), (*C.char)(unsafe.Pointer(pSubmits)), C.uint64_t(fence)))
}

func (c *Commands) QueueWaitIdle(queue Queue) Result {
	return Result(C.call_i_a(C.uintptr_t(c.queueWaitIdle), C.uintptr_t(queue)))
}

func (c *Commands) CreateSemaphore(device Device, pCreateInfo *SemaphoreCreateInfo, pSemaphore *Semaphore) Result {
	if result := c.injected(); result != Success {
		return result
	}
	if pCreateInfo != nil {
		pCreateInfo.stamp()
	}
	return nullOnFailure(pSemaphore, Result(C.call_i_appp(C.uintptr_t(c.createSemaphore), C.uintptr_t(device), (*C.char)(unsafe.Pointer(pCreateInfo)), nil, (*C.char)(unsafe.Pointer(pSemaphore)))))
}

func (c *Commands) DestroySemaphore(device Device, semaphore Semaphore) {
	C.call_v_aqp(C.uintptr_t(c.destroySemaphore), C.uintptr_t(device), C.uint64_t(semaphore), nil)
}

func (c *Commands) WaitSemaphores(device Device, pWaitInfo *SemaphoreWaitInfo, timeout uint64) Result {
	if pWaitInfo != nil {
		pWaitInfo.stamp()
	}
	return Result(C.call_i_apq(C.uintptr_t(c.waitSemaphores), C.uintptr_t(device), (*C.char)(unsafe.Pointer(pWaitInfo)), C.uint64_t(timeout)))
}

func (c *Commands) GetSemaphoreCounterValue(device Device, semaphore Semaphore, pValue *uint64) Result {
	return Result(C.call_i_aqp(C.uintptr_t(c.getSemaphoreCounterValue), C.uintptr_t(device), C.uint64_t(semaphore), (*C.char)(unsafe.Pointer(pValue))))
}

func (c *Commands) AllocateMemory(device Device, pAllocateInfo *MemoryAllocateInfo, pMemory *DeviceMemory) Result {
	if result := c.injected(); result != Success {
		return result
	}
	if pAllocateInfo != nil {
		pAllocateInfo.stamp()
	}
	return nullOnFailure(pMemory, Result(C.call_i_appp(C.uintptr_t(c.allocateMemory), C.uintptr_t(device), (*C.char)(unsafe.Pointer(pAllocateInfo)), nil, (*C.char)(unsafe.Pointer(pMemory)))))
}

func (c *Commands) FreeMemory(device Device, memory DeviceMemory) {
	C.call_v_aqp(C.uintptr_t(c.freeMemory), C.uintptr_t(device), C.uint64_t(memory), nil)
}

func (c *Commands) MapMemory(device Device, memory DeviceMemory, offset uint64, size uint64, flags MemoryMapFlags, ppData *unsafe.Pointer) Result {
	return Result(C.call_i_aqqqup(C.uintptr_t(c.mapMemory), C.uintptr_t(device), C.uint64_t(memory), C.uint64_t(offset), C.uint64_t(size), C.uint32_t(flags), (*C.char)(unsafe.Pointer(ppData))))
}

func (c *Commands) FlushMappedMemoryRanges(device Device, memoryRangeCount uint32, pMemoryRanges *MappedMemoryRange) Result {
	for i := range memoryRangeCount {
		unsafe.Slice(pMemoryRanges, memoryRangeCount)[i].stamp()
	}
	return Result(C.call_i_aup(C.uintptr_t(c.flushMappedMemoryRanges), C.uintptr_t(device), C.uint32_t(memoryRangeCount), (*C.char)(unsafe.Pointer(pMemoryRanges))))
}

func (c *Commands) InvalidateMappedMemoryRanges(device Device, memoryRangeCount uint32, pMemoryRanges *MappedMemoryRange) Result {
	for i := range memoryRangeCount {
		unsafe.Slice(pMemoryRanges, memoryRangeCount)[i].stamp()
	}
	return Result(C.call_i_aup(C.uintptr_t(c.invalidateMappedMemoryRanges), C.uintptr_t(device), C.uint32_t(memoryRangeCount), (*C.char)(unsafe.Pointer(pMemoryRanges))))
}

func (c *Commands) GetPhysicalDeviceMemoryProperties2(physicalDevice PhysicalDevice, pMemoryProperties *PhysicalDeviceMemoryProperties2) {
	if pMemoryProperties != nil {
		pMemoryProperties.stamp()
	}
	C.call_v_ap(C.uintptr_t(c.getPhysicalDeviceMemoryProperties2), C.uintptr_t(physicalDevice), (*C.char)(unsafe.Pointer(pMemoryProperties)))
}

func (c *Commands) CreateBuffer(device Device, pCreateInfo *BufferCreateInfo, pBuffer *Buffer) Result {
	if result := c.injected(); result != Success {
		return result
	}
	if pCreateInfo != nil {
		pCreateInfo.stamp()
	}
	return nullOnFailure(pBuffer, Result(C.call_i_appp(C.uintptr_t(c.createBuffer), C.uintptr_t(device), (*C.char)(unsafe.Pointer(pCreateInfo)), nil, (*C.char)(unsafe.Pointer(pBuffer)))))
}

func (c *Commands) DestroyBuffer(device Device, buffer Buffer) {
	C.call_v_aqp(C.uintptr_t(c.destroyBuffer), C.uintptr_t(device), C.uint64_t(buffer), nil)
}

func (c *Commands) GetBufferMemoryRequirements(device Device, buffer Buffer, pMemoryRequirements *MemoryRequirements) {
	C.call_v_aqp(C.uintptr_t(c.getBufferMemoryRequirements), C.uintptr_t(device), C.uint64_t(buffer), (*C.char)(unsafe.Pointer(pMemoryRequirements)))
}

func (c *Commands) BindBufferMemory(device Device, buffer Buffer, memory DeviceMemory, memoryOffset uint64) Result {
	return Result(C.call_i_aqqq(C.uintptr_t(c.bindBufferMemory), C.uintptr_t(device), C.uint64_t(buffer), C.uint64_t(memory), C.uint64_t(memoryOffset)))
}

func (c *Commands) CreateBufferView(device Device, pCreateInfo *BufferViewCreateInfo, pView *BufferView) Result {
	if result := c.injected(); result != Success {
		return result
	}
	if pCreateInfo != nil {
		pCreateInfo.stamp()
	}
	return nullOnFailure(pView, Result(C.call_i_appp(C.uintptr_t(c.createBufferView), C.uintptr_t(device), (*C.char)(unsafe.Pointer(pCreateInfo)), nil, (*C.char)(unsafe.Pointer(pView)))))
}

func (c *Commands) DestroyBufferView(device Device, bufferView BufferView) {
	C.call_v_aqp(C.uintptr_t(c.destroyBufferView), C.uintptr_t(device), C.uint64_t(bufferView), nil)
}

func (c *Commands) CreateImage(device Device, pCreateInfo *ImageCreateInfo, pImage *Image) Result {
	if result := c.injected(); result != Success {
		return result
	}
	if pCreateInfo != nil {
		pCreateInfo.stamp()
	}
	return nullOnFailure(pImage, Result(C.call_i_appp(C.uintptr_t(c.createImage), C.uintptr_t(device), (*C.char)(unsafe.Pointer(pCreateInfo)), nil, (*C.char)(unsafe.Pointer(pImage)))))
}

func (c *Commands) DestroyImage(device Device, image Image) {
	C.call_v_aqp(C.uintptr_t(c.destroyImage), C.uintptr_t(device), C.uint64_t(image), nil)
}

func (c *Commands) GetImageMemoryRequirements(device Device, image Image, pMemoryRequirements *MemoryRequirements) {
	C.call_v_aqp(C.uintptr_t(c.getImageMemoryRequirements), C.uintptr_t(device), C.uint64_t(image), (*C.char)(unsafe.Pointer(pMemoryRequirements)))
}

func (c *Commands) GetImageSubresourceLayout(device Device, image Image, pSubresource *ImageSubresource, pLayout *SubresourceLayout) {
	C.call_v_aqpp(C.uintptr_t(c.getImageSubresourceLayout), C.uintptr_t(device), C.uint64_t(image), (*C.char)(unsafe.Pointer(pSubresource)), (*C.char)(unsafe.Pointer(pLayout)))
}

func (c *Commands) BindImageMemory(device Device, image Image, memory DeviceMemory, memoryOffset uint64) Result {
	return Result(C.call_i_aqqq(C.uintptr_t(c.bindImageMemory), C.uintptr_t(device), C.uint64_t(image), C.uint64_t(memory), C.uint64_t(memoryOffset)))
}

func (c *Commands) CreateImageView(device Device, pCreateInfo *ImageViewCreateInfo, pView *ImageView) Result {
	if result := c.injected(); result != Success {
		return result
	}
	if pCreateInfo != nil {
		pCreateInfo.stamp()
	}
	return nullOnFailure(pView, Result(C.call_i_appp(C.uintptr_t(c.createImageView), C.uintptr_t(device), (*C.char)(unsafe.Pointer(pCreateInfo)), nil, (*C.char)(unsafe.Pointer(pView)))))
}

func (c *Commands) DestroyImageView(device Device, imageView ImageView) {
	C.call_v_aqp(C.uintptr_t(c.destroyImageView), C.uintptr_t(device), C.uint64_t(imageView), nil)
}

func (c *Commands) CreateSampler(device Device, pCreateInfo *SamplerCreateInfo, pSampler *Sampler) Result {
	if result := c.injected(); result != Success {
		return result
	}
	if pCreateInfo != nil {
		pCreateInfo.stamp()
	}
	return nullOnFailure(pSampler, Result(C.call_i_appp(C.uintptr_t(c.createSampler), C.uintptr_t(device), (*C.char)(unsafe.Pointer(pCreateInfo)), nil, (*C.char)(unsafe.Pointer(pSampler)))))
}

func (c *Commands) DestroySampler(device Device, sampler Sampler) {
	C.call_v_aqp(C.uintptr_t(c.destroySampler), C.uintptr_t(device), C.uint64_t(sampler), nil)
}

func (c *Commands) CreateShaderModule(device Device, pCreateInfo *ShaderModuleCreateInfo, pShaderModule *ShaderModule) Result {
	if result := c.injected(); result != Success {
		return result
	}
	if pCreateInfo != nil {
		pCreateInfo.stamp()
	}
	return nullOnFailure(pShaderModule, Result(C.call_i_appp(C.uintptr_t(c.createShaderModule), C.uintptr_t(device), (*C.char)(unsafe.Pointer(pCreateInfo)), nil, (*C.char)(unsafe.Pointer(pShaderModule)))))
}

func (c *Commands) DestroyShaderModule(device Device, shaderModule ShaderModule) {
	C.call_v_aqp(C.uintptr_t(c.destroyShaderModule), C.uintptr_t(device), C.uint64_t(shaderModule), nil)
}

func (c *Commands) CreateDescriptorSetLayout(device Device, pCreateInfo *DescriptorSetLayoutCreateInfo, pSetLayout *DescriptorSetLayout) Result {
	if result := c.injected(); result != Success {
		return result
	}
	if pCreateInfo != nil {
		pCreateInfo.stamp()
	}
	return nullOnFailure(pSetLayout, Result(C.call_i_appp(C.uintptr_t(c.createDescriptorSetLayout), C.uintptr_t(device), (*C.char)(unsafe.Pointer(pCreateInfo)), nil, (*C.char)(unsafe.Pointer(pSetLayout)))))
}

func (c *Commands) DestroyDescriptorSetLayout(device Device, descriptorSetLayout DescriptorSetLayout) {
	C.call_v_aqp(C.uintptr_t(c.destroyDescriptorSetLayout), C.uintptr_t(device), C.uint64_t(descriptorSetLayout), nil)
}

func (c *Commands) CreatePipelineLayout(device Device, pCreateInfo *PipelineLayoutCreateInfo, pPipelineLayout *PipelineLayout) Result {
	if result := c.injected(); result != Success {
		return result
	}
	if pCreateInfo != nil {
		pCreateInfo.stamp()
	}
	return nullOnFailure(pPipelineLayout, Result(C.call_i_appp(C.uintptr_t(c.createPipelineLayout), C.uintptr_t(device), (*C.char)(unsafe.Pointer(pCreateInfo)), nil, (*C.char)(unsafe.Pointer(pPipelineLayout)))))
}

func (c *Commands) DestroyPipelineLayout(device Device, pipelineLayout PipelineLayout) {
	C.call_v_aqp(C.uintptr_t(c.destroyPipelineLayout), C.uintptr_t(device), C.uint64_t(pipelineLayout), nil)
}

func (c *Commands) CreateDescriptorUpdateTemplate(device Device, pCreateInfo *DescriptorUpdateTemplateCreateInfo, pDescriptorUpdateTemplate *DescriptorUpdateTemplate) Result {
	if result := c.injected(); result != Success {
		return result
	}
	if pCreateInfo != nil {
		pCreateInfo.stamp()
	}
	return nullOnFailure(pDescriptorUpdateTemplate, Result(C.call_i_appp(C.uintptr_t(c.createDescriptorUpdateTemplate), C.uintptr_t(device), (*C.char)(unsafe.Pointer(pCreateInfo)), nil, (*C.char)(unsafe.Pointer(pDescriptorUpdateTemplate)))))
}

func (c *Commands) DestroyDescriptorUpdateTemplate(device Device, descriptorUpdateTemplate DescriptorUpdateTemplate) {
	C.call_v_aqp(C.uintptr_t(c.destroyDescriptorUpdateTemplate), C.uintptr_t(device), C.uint64_t(descriptorUpdateTemplate), nil)
}

func (c *Commands) UpdateDescriptorSetWithTemplate(device Device, descriptorSet DescriptorSet, descriptorUpdateTemplate DescriptorUpdateTemplate, pData unsafe.Pointer) {
	C.call_v_aqqp(C.uintptr_t(c.updateDescriptorSetWithTemplate), C.uintptr_t(device), C.uint64_t(descriptorSet), C.uint64_t(descriptorUpdateTemplate), (*C.char)(unsafe.Pointer(pData)))
}

func (c *Commands) CreateDescriptorPool(device Device, pCreateInfo *DescriptorPoolCreateInfo, pDescriptorPool *DescriptorPool) Result {
	if result := c.injected(); result != Success {
		return result
	}
	if pCreateInfo != nil {
		pCreateInfo.stamp()
	}
	return nullOnFailure(pDescriptorPool, Result(C.call_i_appp(C.uintptr_t(c.createDescriptorPool), C.uintptr_t(device), (*C.char)(unsafe.Pointer(pCreateInfo)), nil, (*C.char)(unsafe.Pointer(pDescriptorPool)))))
}

func (c *Commands) DestroyDescriptorPool(device Device, descriptorPool DescriptorPool) {
	C.call_v_aqp(C.uintptr_t(c.destroyDescriptorPool), C.uintptr_t(device), C.uint64_t(descriptorPool), nil)
}

func (c *Commands) ResetDescriptorPool(device Device, descriptorPool DescriptorPool, flags DescriptorPoolResetFlags) Result {
	return Result(C.call_i_aqu(C.uintptr_t(c.resetDescriptorPool), C.uintptr_t(device), C.uint64_t(descriptorPool), C.uint32_t(flags)))
}

func (c *Commands) AllocateDescriptorSets(device Device, pAllocateInfo *DescriptorSetAllocateInfo, pDescriptorSets *DescriptorSet) Result {
	if result := c.injected(); result != Success {
		return result
	}
	if pAllocateInfo != nil {
		pAllocateInfo.stamp()
	}
	return nullOnFailure(pDescriptorSets, Result(C.call_i_app(C.uintptr_t(c.allocateDescriptorSets), C.uintptr_t(device), (*C.char)(unsafe.Pointer(pAllocateInfo)), (*C.char)(unsafe.Pointer(pDescriptorSets)))))
}

func (c *Commands) CreateGraphicsPipelines(device Device, pipelineCache PipelineCache, createInfoCount uint32, pCreateInfos *GraphicsPipelineCreateInfo, pPipelines *Pipeline) Result {
	if result := c.injected(); result != Success {
		return result
	}
	for i := range createInfoCount {
		unsafe.Slice(pCreateInfos, createInfoCount)[i].stamp()
	}
	return nullOnFailure(pPipelines, Result(C.call_i_aquppp(C.uintptr_t(c.createGraphicsPipelines), C.uintptr_t(device), C.uint64_t(pipelineCache), C.uint32_t(createInfoCount), (*C.char)(unsafe.Pointer(pCreateInfos)), nil, (*C.char)(unsafe.Pointer(pPipelines)))))
}

func (c *Commands) CreateComputePipelines(device Device, pipelineCache PipelineCache, createInfoCount uint32, pCreateInfos *ComputePipelineCreateInfo, pPipelines *Pipeline) Result {
	if result := c.injected(); result != Success {
		return result
	}
	for i := range createInfoCount {
		unsafe.Slice(pCreateInfos, createInfoCount)[i].stamp()
	}
	return nullOnFailure(pPipelines, Result(C.call_i_aquppp(C.uintptr_t(c.createComputePipelines), C.uintptr_t(device), C.uint64_t(pipelineCache), C.uint32_t(createInfoCount), (*C.char)(unsafe.Pointer(pCreateInfos)), nil, (*C.char)(unsafe.Pointer(pPipelines)))))
}

func (c *Commands) DestroyPipeline(device Device, pipeline Pipeline) {
	C.call_v_aqp(C.uintptr_t(c.destroyPipeline), C.uintptr_t(device), C.uint64_t(pipeline), nil)
}

func (c *Commands) CreatePipelineCache(device Device, pCreateInfo *PipelineCacheCreateInfo, pPipelineCache *PipelineCache) Result {
	if result := c.injected(); result != Success {
		return result
	}
	if pCreateInfo != nil {
		pCreateInfo.stamp()
	}
	return nullOnFailure(pPipelineCache, Result(C.call_i_appp(C.uintptr_t(c.createPipelineCache), C.uintptr_t(device), (*C.char)(unsafe.Pointer(pCreateInfo)), nil, (*C.char)(unsafe.Pointer(pPipelineCache)))))
}

func (c *Commands) DestroyPipelineCache(device Device, pipelineCache PipelineCache) {
	C.call_v_aqp(C.uintptr_t(c.destroyPipelineCache), C.uintptr_t(device), C.uint64_t(pipelineCache), nil)
}

func (c *Commands) GetPipelineCacheData(device Device, pipelineCache PipelineCache, pDataSize *uintptr, pData unsafe.Pointer) Result {
	return Result(C.call_i_aqpp(C.uintptr_t(c.getPipelineCacheData), C.uintptr_t(device), C.uint64_t(pipelineCache), (*C.char)(unsafe.Pointer(pDataSize)), (*C.char)(unsafe.Pointer(pData))))
}

func (c *Commands) CreateQueryPool(device Device, pCreateInfo *QueryPoolCreateInfo, pQueryPool *QueryPool) Result {
	if result := c.injected(); result != Success {
		return result
	}
	if pCreateInfo != nil {
		pCreateInfo.stamp()
	}
	return nullOnFailure(pQueryPool, Result(C.call_i_appp(C.uintptr_t(c.createQueryPool), C.uintptr_t(device), (*C.char)(unsafe.Pointer(pCreateInfo)), nil, (*C.char)(unsafe.Pointer(pQueryPool)))))
}

func (c *Commands) DestroyQueryPool(device Device, queryPool QueryPool) {
	C.call_v_aqp(C.uintptr_t(c.destroyQueryPool), C.uintptr_t(device), C.uint64_t(queryPool), nil)
}

func (c *Commands) CreateCommandPool(device Device, pCreateInfo *CommandPoolCreateInfo, pCommandPool *CommandPool) Result {
	if result := c.injected(); result != Success {
		return result
	}
	if pCreateInfo != nil {
		pCreateInfo.stamp()
	}
	return nullOnFailure(pCommandPool, Result(C.call_i_appp(C.uintptr_t(c.createCommandPool), C.uintptr_t(device), (*C.char)(unsafe.Pointer(pCreateInfo)), nil, (*C.char)(unsafe.Pointer(pCommandPool)))))
}

func (c *Commands) DestroyCommandPool(device Device, commandPool CommandPool) {
	C.call_v_aqp(C.uintptr_t(c.destroyCommandPool), C.uintptr_t(device), C.uint64_t(commandPool), nil)
}

func (c *Commands) ResetCommandPool(device Device, commandPool CommandPool, flags CommandPoolResetFlags) Result {
	return Result(C.call_i_aqu(C.uintptr_t(c.resetCommandPool), C.uintptr_t(device), C.uint64_t(commandPool), C.uint32_t(flags)))
}

func (c *Commands) AllocateCommandBuffers(device Device, pAllocateInfo *CommandBufferAllocateInfo, pCommandBuffers *CommandBuffer) Result {
	if result := c.injected(); result != Success {
		return result
	}
	if pAllocateInfo != nil {
		pAllocateInfo.stamp()
	}
	return nullOnFailure(pCommandBuffers, Result(C.call_i_app(C.uintptr_t(c.allocateCommandBuffers), C.uintptr_t(device), (*C.char)(unsafe.Pointer(pAllocateInfo)), (*C.char)(unsafe.Pointer(pCommandBuffers)))))
}

func (c *Commands) BeginCommandBuffer(commandBuffer CommandBuffer, pBeginInfo *CommandBufferBeginInfo) Result {
	if pBeginInfo != nil {
		pBeginInfo.stamp()
	}
	return Result(C.call_i_ap(C.uintptr_t(c.beginCommandBuffer), C.uintptr_t(commandBuffer), (*C.char)(unsafe.Pointer(pBeginInfo))))
}

func (c *Commands) EndCommandBuffer(commandBuffer CommandBuffer) Result {
	return Result(C.call_i_a(C.uintptr_t(c.endCommandBuffer), C.uintptr_t(commandBuffer)))
}

func (c *Commands) CmdPipelineBarrier(commandBuffer CommandBuffer, srcStageMask PipelineStageFlags, dstStageMask PipelineStageFlags, dependencyFlags DependencyFlags, memoryBarrierCount uint32, pMemoryBarriers *MemoryBarrier, bufferMemoryBarrierCount uint32, pBufferMemoryBarriers *BufferMemoryBarrier, imageMemoryBarrierCount uint32, pImageMemoryBarriers *ImageMemoryBarrier) {
	for i := range memoryBarrierCount {
		unsafe.Slice(pMemoryBarriers, memoryBarrierCount)[i].stamp()
	}
	for i := range bufferMemoryBarrierCount {
		unsafe.Slice(pBufferMemoryBarriers, bufferMemoryBarrierCount)[i].stamp()
	}
	for i := range imageMemoryBarrierCount {
		unsafe.Slice(pImageMemoryBarriers, imageMemoryBarrierCount)[i].stamp()
	}
	C.call_v_auuuupupup(C.uintptr_t(c.cmdPipelineBarrier), C.uintptr_t(commandBuffer), C.uint32_t(srcStageMask), C.uint32_t(dstStageMask), C.uint32_t(dependencyFlags), C.uint32_t(memoryBarrierCount), (*C.char)(unsafe.Pointer(pMemoryBarriers)), C.uint32_t(bufferMemoryBarrierCount), (*C.char)(unsafe.Pointer(pBufferMemoryBarriers)), C.uint32_t(imageMemoryBarrierCount), (*C.char)(unsafe.Pointer(pImageMemoryBarriers)))
}

func (c *Commands) CmdBeginRendering(commandBuffer CommandBuffer, pRenderingInfo *RenderingInfo) {
	if pRenderingInfo != nil {
		pRenderingInfo.stamp()
	}
	C.call_v_ap(C.uintptr_t(c.cmdBeginRendering), C.uintptr_t(commandBuffer), (*C.char)(unsafe.Pointer(pRenderingInfo)))
}

func (c *Commands) CmdEndRendering(commandBuffer CommandBuffer) {
	C.call_v_a(C.uintptr_t(c.cmdEndRendering), C.uintptr_t(commandBuffer))
}

func (c *Commands) CmdExecuteCommands(commandBuffer CommandBuffer, commandBufferCount uint32, pCommandBuffers *CommandBuffer) {
	C.call_v_aup(C.uintptr_t(c.cmdExecuteCommands), C.uintptr_t(commandBuffer), C.uint32_t(commandBufferCount), (*C.char)(unsafe.Pointer(pCommandBuffers)))
}

func (c *Commands) CmdBindPipeline(commandBuffer CommandBuffer, pipelineBindPoint PipelineBindPoint, pipeline Pipeline) {
	C.call_v_aiq(C.uintptr_t(c.cmdBindPipeline), C.uintptr_t(commandBuffer), C.int32_t(pipelineBindPoint), C.uint64_t(pipeline))
}

func (c *Commands) CmdBindDescriptorSets(commandBuffer CommandBuffer, pipelineBindPoint PipelineBindPoint, layout PipelineLayout, firstSet uint32, descriptorSetCount uint32, pDescriptorSets *DescriptorSet, dynamicOffsetCount uint32, pDynamicOffsets *uint32) {
	C.call_v_aiquupup(C.uintptr_t(c.cmdBindDescriptorSets), C.uintptr_t(commandBuffer), C.int32_t(pipelineBindPoint), C.uint64_t(layout), C.uint32_t(firstSet), C.uint32_t(descriptorSetCount), (*C.char)(unsafe.Pointer(pDescriptorSets)), C.uint32_t(dynamicOffsetCount), (*C.char)(unsafe.Pointer(pDynamicOffsets)))
}

func (c *Commands) CmdBindVertexBuffers2(commandBuffer CommandBuffer, firstBinding uint32, bindingCount uint32, pBuffers *Buffer, pOffsets *uint64, pSizes *uint64, pStrides *uint64) {
	C.call_v_auupppp(C.uintptr_t(c.cmdBindVertexBuffers2), C.uintptr_t(commandBuffer), C.uint32_t(firstBinding), C.uint32_t(bindingCount), (*C.char)(unsafe.Pointer(pBuffers)), (*C.char)(unsafe.Pointer(pOffsets)), (*C.char)(unsafe.Pointer(pSizes)), (*C.char)(unsafe.Pointer(pStrides)))
}

func (c *Commands) CmdBindIndexBuffer(commandBuffer CommandBuffer, buffer Buffer, offset uint64, indexType IndexType) {
	C.call_v_aqqi(C.uintptr_t(c.cmdBindIndexBuffer), C.uintptr_t(commandBuffer), C.uint64_t(buffer), C.uint64_t(offset), C.int32_t(indexType))
}

func (c *Commands) CmdSetVertexInputEXT(commandBuffer CommandBuffer, vertexBindingDescriptionCount uint32, pVertexBindingDescriptions *VertexInputBindingDescription2EXT, vertexAttributeDescriptionCount uint32, pVertexAttributeDescriptions *VertexInputAttributeDescription2EXT) {
	for i := range vertexBindingDescriptionCount {
		unsafe.Slice(pVertexBindingDescriptions, vertexBindingDescriptionCount)[i].stamp()
	}
	for i := range vertexAttributeDescriptionCount {
		unsafe.Slice(pVertexAttributeDescriptions, vertexAttributeDescriptionCount)[i].stamp()
	}
	C.call_v_aupup(C.uintptr_t(c.cmdSetVertexInputEXT), C.uintptr_t(commandBuffer), C.uint32_t(vertexBindingDescriptionCount), (*C.char)(unsafe.Pointer(pVertexBindingDescriptions)), C.uint32_t(vertexAttributeDescriptionCount), (*C.char)(unsafe.Pointer(pVertexAttributeDescriptions)))
}

func (c *Commands) CmdSetViewportWithCount(commandBuffer CommandBuffer, viewportCount uint32, pViewports *Viewport) {
	C.call_v_aup(C.uintptr_t(c.cmdSetViewportWithCount), C.uintptr_t(commandBuffer), C.uint32_t(viewportCount), (*C.char)(unsafe.Pointer(pViewports)))
}

func (c *Commands) CmdSetScissorWithCount(commandBuffer CommandBuffer, scissorCount uint32, pScissors *Rect2D) {
	C.call_v_aup(C.uintptr_t(c.cmdSetScissorWithCount), C.uintptr_t(commandBuffer), C.uint32_t(scissorCount), (*C.char)(unsafe.Pointer(pScissors)))
}

func (c *Commands) CmdSetPrimitiveTopology(commandBuffer CommandBuffer, primitiveTopology PrimitiveTopology) {
	C.call_v_ai(C.uintptr_t(c.cmdSetPrimitiveTopology), C.uintptr_t(commandBuffer), C.int32_t(primitiveTopology))
}

func (c *Commands) CmdSetPrimitiveRestartEnable(commandBuffer CommandBuffer, primitiveRestartEnable Bool) {
	C.call_v_au(C.uintptr_t(c.cmdSetPrimitiveRestartEnable), C.uintptr_t(commandBuffer), C.uint32_t(primitiveRestartEnable))
}

func (c *Commands) CmdSetCullMode(commandBuffer CommandBuffer, cullMode CullModeFlags) {
	C.call_v_au(C.uintptr_t(c.cmdSetCullMode), C.uintptr_t(commandBuffer), C.uint32_t(cullMode))
}

func (c *Commands) CmdSetFrontFace(commandBuffer CommandBuffer, frontFace FrontFace) {
	C.call_v_ai(C.uintptr_t(c.cmdSetFrontFace), C.uintptr_t(commandBuffer), C.int32_t(frontFace))
}

func (c *Commands) CmdSetRasterizerDiscardEnable(commandBuffer CommandBuffer, rasterizerDiscardEnable Bool) {
	C.call_v_au(C.uintptr_t(c.cmdSetRasterizerDiscardEnable), C.uintptr_t(commandBuffer), C.uint32_t(rasterizerDiscardEnable))
}

func (c *Commands) CmdSetLineWidth(commandBuffer CommandBuffer, lineWidth float32) {
	C.call_v_af(C.uintptr_t(c.cmdSetLineWidth), C.uintptr_t(commandBuffer), C.float(lineWidth))
}

func (c *Commands) CmdSetLineStippleEXT(commandBuffer CommandBuffer, lineStippleFactor uint32, lineStipplePattern uint16) {
	C.call_v_auh(C.uintptr_t(c.cmdSetLineStippleEXT), C.uintptr_t(commandBuffer), C.uint32_t(lineStippleFactor), C.uint16_t(lineStipplePattern))
}

func (c *Commands) CmdSetDepthBiasEnable(commandBuffer CommandBuffer, depthBiasEnable Bool) {
	C.call_v_au(C.uintptr_t(c.cmdSetDepthBiasEnable), C.uintptr_t(commandBuffer), C.uint32_t(depthBiasEnable))
}

func (c *Commands) CmdSetDepthBias(commandBuffer CommandBuffer, depthBiasConstantFactor float32, depthBiasClamp float32, depthBiasSlopeFactor float32) {
	C.call_v_afff(C.uintptr_t(c.cmdSetDepthBias), C.uintptr_t(commandBuffer), C.float(depthBiasConstantFactor), C.float(depthBiasClamp), C.float(depthBiasSlopeFactor))
}

func (c *Commands) CmdSetDepthTestEnable(commandBuffer CommandBuffer, depthTestEnable Bool) {
	C.call_v_au(C.uintptr_t(c.cmdSetDepthTestEnable), C.uintptr_t(commandBuffer), C.uint32_t(depthTestEnable))
}

func (c *Commands) CmdSetDepthWriteEnable(commandBuffer CommandBuffer, depthWriteEnable Bool) {
	C.call_v_au(C.uintptr_t(c.cmdSetDepthWriteEnable), C.uintptr_t(commandBuffer), C.uint32_t(depthWriteEnable))
}

func (c *Commands) CmdSetDepthCompareOp(commandBuffer CommandBuffer, depthCompareOp CompareOp) {
	C.call_v_ai(C.uintptr_t(c.cmdSetDepthCompareOp), C.uintptr_t(commandBuffer), C.int32_t(depthCompareOp))
}

func (c *Commands) CmdSetStencilTestEnable(commandBuffer CommandBuffer, stencilTestEnable Bool) {
	C.call_v_au(C.uintptr_t(c.cmdSetStencilTestEnable), C.uintptr_t(commandBuffer), C.uint32_t(stencilTestEnable))
}

func (c *Commands) CmdSetStencilOp(commandBuffer CommandBuffer, faceMask StencilFaceFlags, failOp StencilOp, passOp StencilOp, depthFailOp StencilOp, compareOp CompareOp) {
	C.call_v_auiiii(C.uintptr_t(c.cmdSetStencilOp), C.uintptr_t(commandBuffer), C.uint32_t(faceMask), C.int32_t(failOp), C.int32_t(passOp), C.int32_t(depthFailOp), C.int32_t(compareOp))
}

func (c *Commands) CmdSetStencilCompareMask(commandBuffer CommandBuffer, faceMask StencilFaceFlags, compareMask uint32) {
	C.call_v_auu(C.uintptr_t(c.cmdSetStencilCompareMask), C.uintptr_t(commandBuffer), C.uint32_t(faceMask), C.uint32_t(compareMask))
}

func (c *Commands) CmdSetStencilWriteMask(commandBuffer CommandBuffer, faceMask StencilFaceFlags, writeMask uint32) {
	C.call_v_auu(C.uintptr_t(c.cmdSetStencilWriteMask), C.uintptr_t(commandBuffer), C.uint32_t(faceMask), C.uint32_t(writeMask))
}

func (c *Commands) CmdSetStencilReference(commandBuffer CommandBuffer, faceMask StencilFaceFlags, reference uint32) {
	C.call_v_auu(C.uintptr_t(c.cmdSetStencilReference), C.uintptr_t(commandBuffer), C.uint32_t(faceMask), C.uint32_t(reference))
}

func (c *Commands) CmdSetBlendConstants(commandBuffer CommandBuffer, blendConstants *[4]float32) {
	C.call_v_ap(C.uintptr_t(c.cmdSetBlendConstants), C.uintptr_t(commandBuffer), (*C.char)(unsafe.Pointer(blendConstants)))
}

func (c *Commands) CmdSetColorBlendEnableEXT(commandBuffer CommandBuffer, firstAttachment uint32, attachmentCount uint32, pColorBlendEnables *Bool) {
	C.call_v_auup(C.uintptr_t(c.cmdSetColorBlendEnableEXT), C.uintptr_t(commandBuffer), C.uint32_t(firstAttachment), C.uint32_t(attachmentCount), (*C.char)(unsafe.Pointer(pColorBlendEnables)))
}

func (c *Commands) CmdSetColorBlendEquationEXT(commandBuffer CommandBuffer, firstAttachment uint32, attachmentCount uint32, pColorBlendEquations *ColorBlendEquationEXT) {
	C.call_v_auup(C.uintptr_t(c.cmdSetColorBlendEquationEXT), C.uintptr_t(commandBuffer), C.uint32_t(firstAttachment), C.uint32_t(attachmentCount), (*C.char)(unsafe.Pointer(pColorBlendEquations)))
}

func (c *Commands) CmdSetColorWriteMaskEXT(commandBuffer CommandBuffer, firstAttachment uint32, attachmentCount uint32, pColorWriteMasks *ColorComponentFlags) {
	C.call_v_auup(C.uintptr_t(c.cmdSetColorWriteMaskEXT), C.uintptr_t(commandBuffer), C.uint32_t(firstAttachment), C.uint32_t(attachmentCount), (*C.char)(unsafe.Pointer(pColorWriteMasks)))
}

func (c *Commands) CmdSetLogicOpEnableEXT(commandBuffer CommandBuffer, logicOpEnable Bool) {
	C.call_v_au(C.uintptr_t(c.cmdSetLogicOpEnableEXT), C.uintptr_t(commandBuffer), C.uint32_t(logicOpEnable))
}

func (c *Commands) CmdSetLogicOpEXT(commandBuffer CommandBuffer, logicOp LogicOp) {
	C.call_v_ai(C.uintptr_t(c.cmdSetLogicOpEXT), C.uintptr_t(commandBuffer), C.int32_t(logicOp))
}

func (c *Commands) CmdSetPolygonModeEXT(commandBuffer CommandBuffer, polygonMode PolygonMode) {
	C.call_v_ai(C.uintptr_t(c.cmdSetPolygonModeEXT), C.uintptr_t(commandBuffer), C.int32_t(polygonMode))
}

func (c *Commands) CmdSetProvokingVertexModeEXT(commandBuffer CommandBuffer, provokingVertexMode ProvokingVertexModeEXT) {
	C.call_v_ai(C.uintptr_t(c.cmdSetProvokingVertexModeEXT), C.uintptr_t(commandBuffer), C.int32_t(provokingVertexMode))
}

func (c *Commands) CmdSetLineRasterizationModeEXT(commandBuffer CommandBuffer, lineRasterizationMode LineRasterizationModeEXT) {
	C.call_v_ai(C.uintptr_t(c.cmdSetLineRasterizationModeEXT), C.uintptr_t(commandBuffer), C.int32_t(lineRasterizationMode))
}

func (c *Commands) CmdSetLineStippleEnableEXT(commandBuffer CommandBuffer, stippledLineEnable Bool) {
	C.call_v_au(C.uintptr_t(c.cmdSetLineStippleEnableEXT), C.uintptr_t(commandBuffer), C.uint32_t(stippledLineEnable))
}

func (c *Commands) CmdDraw(commandBuffer CommandBuffer, vertexCount uint32, instanceCount uint32, firstVertex uint32, firstInstance uint32) {
	C.call_v_auuuu(C.uintptr_t(c.cmdDraw), C.uintptr_t(commandBuffer), C.uint32_t(vertexCount), C.uint32_t(instanceCount), C.uint32_t(firstVertex), C.uint32_t(firstInstance))
}

func (c *Commands) CmdDrawIndexed(commandBuffer CommandBuffer, indexCount uint32, instanceCount uint32, firstIndex uint32, vertexOffset int32, firstInstance uint32) {
	C.call_v_auuuiu(C.uintptr_t(c.cmdDrawIndexed), C.uintptr_t(commandBuffer), C.uint32_t(indexCount), C.uint32_t(instanceCount), C.uint32_t(firstIndex), C.int32_t(vertexOffset), C.uint32_t(firstInstance))
}

func (c *Commands) CmdDrawIndirect(commandBuffer CommandBuffer, buffer Buffer, offset uint64, drawCount uint32, stride uint32) {
	C.call_v_aqquu(C.uintptr_t(c.cmdDrawIndirect), C.uintptr_t(commandBuffer), C.uint64_t(buffer), C.uint64_t(offset), C.uint32_t(drawCount), C.uint32_t(stride))
}

func (c *Commands) CmdDrawIndexedIndirect(commandBuffer CommandBuffer, buffer Buffer, offset uint64, drawCount uint32, stride uint32) {
	C.call_v_aqquu(C.uintptr_t(c.cmdDrawIndexedIndirect), C.uintptr_t(commandBuffer), C.uint64_t(buffer), C.uint64_t(offset), C.uint32_t(drawCount), C.uint32_t(stride))
}

func (c *Commands) CmdDrawIndirectCount(commandBuffer CommandBuffer, buffer Buffer, offset uint64, countBuffer Buffer, countBufferOffset uint64, maxDrawCount uint32, stride uint32) {
	C.call_v_aqqqquu(C.uintptr_t(c.cmdDrawIndirectCount), C.uintptr_t(commandBuffer), C.uint64_t(buffer), C.uint64_t(offset), C.uint64_t(countBuffer), C.uint64_t(countBufferOffset), C.uint32_t(maxDrawCount), C.uint32_t(stride))
}

func (c *Commands) CmdDrawIndexedIndirectCount(commandBuffer CommandBuffer, buffer Buffer, offset uint64, countBuffer Buffer, countBufferOffset uint64, maxDrawCount uint32, stride uint32) {
	C.call_v_aqqqquu(C.uintptr_t(c.cmdDrawIndexedIndirectCount), C.uintptr_t(commandBuffer), C.uint64_t(buffer), C.uint64_t(offset), C.uint64_t(countBuffer), C.uint64_t(countBufferOffset), C.uint32_t(maxDrawCount), C.uint32_t(stride))
}

func (c *Commands) CmdDrawMultiEXT(commandBuffer CommandBuffer, drawCount uint32, pVertexInfo *MultiDrawInfoEXT, instanceCount uint32, firstInstance uint32, stride uint32) {
	C.call_v_aupuuu(C.uintptr_t(c.cmdDrawMultiEXT), C.uintptr_t(commandBuffer), C.uint32_t(drawCount), (*C.char)(unsafe.Pointer(pVertexInfo)), C.uint32_t(instanceCount), C.uint32_t(firstInstance), C.uint32_t(stride))
}

func (c *Commands) CmdDrawMultiIndexedEXT(commandBuffer CommandBuffer, drawCount uint32, pIndexInfo *MultiDrawIndexedInfoEXT, instanceCount uint32, firstInstance uint32, stride uint32, pVertexOffset *int32) {
	C.call_v_aupuuup(C.uintptr_t(c.cmdDrawMultiIndexedEXT), C.uintptr_t(commandBuffer), C.uint32_t(drawCount), (*C.char)(unsafe.Pointer(pIndexInfo)), C.uint32_t(instanceCount), C.uint32_t(firstInstance), C.uint32_t(stride), (*C.char)(unsafe.Pointer(pVertexOffset)))
}

func (c *Commands) CmdDispatch(commandBuffer CommandBuffer, groupCountX uint32, groupCountY uint32, groupCountZ uint32) {
	C.call_v_auuu(C.uintptr_t(c.cmdDispatch), C.uintptr_t(commandBuffer), C.uint32_t(groupCountX), C.uint32_t(groupCountY), C.uint32_t(groupCountZ))
}

func (c *Commands) CmdDispatchIndirect(commandBuffer CommandBuffer, buffer Buffer, offset uint64) {
	C.call_v_aqq(C.uintptr_t(c.cmdDispatchIndirect), C.uintptr_t(commandBuffer), C.uint64_t(buffer), C.uint64_t(offset))
}

func (c *Commands) CmdBindTransformFeedbackBuffersEXT(commandBuffer CommandBuffer, firstBinding uint32, bindingCount uint32, pBuffers *Buffer, pOffsets *uint64, pSizes *uint64) {
	C.call_v_auuppp(C.uintptr_t(c.cmdBindTransformFeedbackBuffersEXT), C.uintptr_t(commandBuffer), C.uint32_t(firstBinding), C.uint32_t(bindingCount), (*C.char)(unsafe.Pointer(pBuffers)), (*C.char)(unsafe.Pointer(pOffsets)), (*C.char)(unsafe.Pointer(pSizes)))
}

func (c *Commands) CmdBeginTransformFeedbackEXT(commandBuffer CommandBuffer, firstCounterBuffer uint32, counterBufferCount uint32, pCounterBuffers *Buffer, pCounterBufferOffsets *uint64) {
	C.call_v_auupp(C.uintptr_t(c.cmdBeginTransformFeedbackEXT), C.uintptr_t(commandBuffer), C.uint32_t(firstCounterBuffer), C.uint32_t(counterBufferCount), (*C.char)(unsafe.Pointer(pCounterBuffers)), (*C.char)(unsafe.Pointer(pCounterBufferOffsets)))
}

func (c *Commands) CmdEndTransformFeedbackEXT(commandBuffer CommandBuffer, firstCounterBuffer uint32, counterBufferCount uint32, pCounterBuffers *Buffer, pCounterBufferOffsets *uint64) {
	C.call_v_auupp(C.uintptr_t(c.cmdEndTransformFeedbackEXT), C.uintptr_t(commandBuffer), C.uint32_t(firstCounterBuffer), C.uint32_t(counterBufferCount), (*C.char)(unsafe.Pointer(pCounterBuffers)), (*C.char)(unsafe.Pointer(pCounterBufferOffsets)))
}

func (c *Commands) CmdDrawIndirectByteCountEXT(commandBuffer CommandBuffer, instanceCount uint32, firstInstance uint32, counterBuffer Buffer, counterBufferOffset uint64, counterOffset uint32, vertexStride uint32) {
	C.call_v_auuqquu(C.uintptr_t(c.cmdDrawIndirectByteCountEXT), C.uintptr_t(commandBuffer), C.uint32_t(instanceCount), C.uint32_t(firstInstance), C.uint64_t(counterBuffer), C.uint64_t(counterBufferOffset), C.uint32_t(counterOffset), C.uint32_t(vertexStride))
}

func (c *Commands) CmdResetQueryPool(commandBuffer CommandBuffer, queryPool QueryPool, firstQuery uint32, queryCount uint32) {
	C.call_v_aquu(C.uintptr_t(c.cmdResetQueryPool), C.uintptr_t(commandBuffer), C.uint64_t(queryPool), C.uint32_t(firstQuery), C.uint32_t(queryCount))
}

func (c *Commands) CmdBeginQuery(commandBuffer CommandBuffer, queryPool QueryPool, query uint32, flags QueryControlFlags) {
	C.call_v_aquu(C.uintptr_t(c.cmdBeginQuery), C.uintptr_t(commandBuffer), C.uint64_t(queryPool), C.uint32_t(query), C.uint32_t(flags))
}

func (c *Commands) CmdEndQuery(commandBuffer CommandBuffer, queryPool QueryPool, query uint32) {
	C.call_v_aqu(C.uintptr_t(c.cmdEndQuery), C.uintptr_t(commandBuffer), C.uint64_t(queryPool), C.uint32_t(query))
}

func (c *Commands) CmdBeginQueryIndexedEXT(commandBuffer CommandBuffer, queryPool QueryPool, query uint32, flags QueryControlFlags, index uint32) {
	C.call_v_aquuu(C.uintptr_t(c.cmdBeginQueryIndexedEXT), C.uintptr_t(commandBuffer), C.uint64_t(queryPool), C.uint32_t(query), C.uint32_t(flags), C.uint32_t(index))
}

func (c *Commands) CmdEndQueryIndexedEXT(commandBuffer CommandBuffer, queryPool QueryPool, query uint32, index uint32) {
	C.call_v_aquu(C.uintptr_t(c.cmdEndQueryIndexedEXT), C.uintptr_t(commandBuffer), C.uint64_t(queryPool), C.uint32_t(query), C.uint32_t(index))
}

func (c *Commands) CmdWriteTimestamp(commandBuffer CommandBuffer, pipelineStage PipelineStageFlags, queryPool QueryPool, query uint32) {
	C.call_v_auqu(C.uintptr_t(c.cmdWriteTimestamp), C.uintptr_t(commandBuffer), C.uint32_t(pipelineStage), C.uint64_t(queryPool), C.uint32_t(query))
}

func (c *Commands) CmdCopyQueryPoolResults(commandBuffer CommandBuffer, queryPool QueryPool, firstQuery uint32, queryCount uint32, dstBuffer Buffer, dstOffset uint64, stride uint64, flags QueryResultFlags) {
	C.call_v_aquuqqqu(C.uintptr_t(c.cmdCopyQueryPoolResults), C.uintptr_t(commandBuffer), C.uint64_t(queryPool), C.uint32_t(firstQuery), C.uint32_t(queryCount), C.uint64_t(dstBuffer), C.uint64_t(dstOffset), C.uint64_t(stride), C.uint32_t(flags))
}

func (c *Commands) CmdBeginConditionalRenderingEXT(commandBuffer CommandBuffer, pConditionalRenderingBegin *ConditionalRenderingBeginInfoEXT) {
	if pConditionalRenderingBegin != nil {
		pConditionalRenderingBegin.stamp()
	}
	C.call_v_ap(C.uintptr_t(c.cmdBeginConditionalRenderingEXT), C.uintptr_t(commandBuffer), (*C.char)(unsafe.Pointer(pConditionalRenderingBegin)))
}

func (c *Commands) CmdEndConditionalRenderingEXT(commandBuffer CommandBuffer) {
	C.call_v_a(C.uintptr_t(c.cmdEndConditionalRenderingEXT), C.uintptr_t(commandBuffer))
}

func (c *Commands) CmdPushConstants(commandBuffer CommandBuffer, layout PipelineLayout, stageFlags ShaderStageFlags, offset uint32, size uint32, pValues unsafe.Pointer) {
	C.call_v_aquuup(C.uintptr_t(c.cmdPushConstants), C.uintptr_t(commandBuffer), C.uint64_t(layout), C.uint32_t(stageFlags), C.uint32_t(offset), C.uint32_t(size), (*C.char)(unsafe.Pointer(pValues)))
}

func (c *Commands) GetPhysicalDeviceCalibrateableTimeDomainsEXT(physicalDevice PhysicalDevice, pTimeDomainCount *uint32, pTimeDomains *TimeDomainEXT) Result {
	return Result(C.call_i_app(C.uintptr_t(c.getPhysicalDeviceCalibrateableTimeDomainsEXT), C.uintptr_t(physicalDevice), (*C.char)(unsafe.Pointer(pTimeDomainCount)), (*C.char)(unsafe.Pointer(pTimeDomains))))
}

func (c *Commands) GetCalibratedTimestampsEXT(device Device, timestampCount uint32, pTimestampInfos *CalibratedTimestampInfoEXT, pTimestamps *uint64, pMaxDeviation *uint64) Result {
	for i := range timestampCount {
		unsafe.Slice(pTimestampInfos, timestampCount)[i].stamp()
	}
	return Result(C.call_i_auppp(C.uintptr_t(c.getCalibratedTimestampsEXT), C.uintptr_t(device), C.uint32_t(timestampCount), (*C.char)(unsafe.Pointer(pTimestampInfos)), (*C.char)(unsafe.Pointer(pTimestamps)), (*C.char)(unsafe.Pointer(pMaxDeviation))))
}

func (c *Commands) CmdCopyBuffer(commandBuffer CommandBuffer, srcBuffer Buffer, dstBuffer Buffer, regionCount uint32, pRegions *BufferCopy) {
	C.call_v_aqqup(C.uintptr_t(c.cmdCopyBuffer), C.uintptr_t(commandBuffer), C.uint64_t(srcBuffer), C.uint64_t(dstBuffer), C.uint32_t(regionCount), (*C.char)(unsafe.Pointer(pRegions)))
}

func (c *Commands) CmdFillBuffer(commandBuffer CommandBuffer, dstBuffer Buffer, dstOffset uint64, size uint64, data uint32) {
	C.call_v_aqqqu(C.uintptr_t(c.cmdFillBuffer), C.uintptr_t(commandBuffer), C.uint64_t(dstBuffer), C.uint64_t(dstOffset), C.uint64_t(size), C.uint32_t(data))
}

func (c *Commands) CmdCopyImage(commandBuffer CommandBuffer, srcImage Image, srcImageLayout ImageLayout, dstImage Image, dstImageLayout ImageLayout, regionCount uint32, pRegions *ImageCopy) {
	C.call_v_aqiqiup(C.uintptr_t(c.cmdCopyImage), C.uintptr_t(commandBuffer), C.uint64_t(srcImage), C.int32_t(srcImageLayout), C.uint64_t(dstImage), C.int32_t(dstImageLayout), C.uint32_t(regionCount), (*C.char)(unsafe.Pointer(pRegions)))
}

func (c *Commands) CmdCopyBufferToImage(commandBuffer CommandBuffer, srcBuffer Buffer, dstImage Image, dstImageLayout ImageLayout, regionCount uint32, pRegions *BufferImageCopy) {
	C.call_v_aqqiup(C.uintptr_t(c.cmdCopyBufferToImage), C.uintptr_t(commandBuffer), C.uint64_t(srcBuffer), C.uint64_t(dstImage), C.int32_t(dstImageLayout), C.uint32_t(regionCount), (*C.char)(unsafe.Pointer(pRegions)))
}

func (c *Commands) CmdCopyImageToBuffer(commandBuffer CommandBuffer, srcImage Image, srcImageLayout ImageLayout, dstBuffer Buffer, regionCount uint32, pRegions *BufferImageCopy) {
	C.call_v_aqiqup(C.uintptr_t(c.cmdCopyImageToBuffer), C.uintptr_t(commandBuffer), C.uint64_t(srcImage), C.int32_t(srcImageLayout), C.uint64_t(dstBuffer), C.uint32_t(regionCount), (*C.char)(unsafe.Pointer(pRegions)))
}

func (c *Commands) CmdBlitImage(commandBuffer CommandBuffer, srcImage Image, srcImageLayout ImageLayout, dstImage Image, dstImageLayout ImageLayout, regionCount uint32, pRegions *ImageBlit, filter Filter) {
	C.call_v_aqiqiupi(C.uintptr_t(c.cmdBlitImage), C.uintptr_t(commandBuffer), C.uint64_t(srcImage), C.int32_t(srcImageLayout), C.uint64_t(dstImage), C.int32_t(dstImageLayout), C.uint32_t(regionCount), (*C.char)(unsafe.Pointer(pRegions)), C.int32_t(filter))
}

func (c *Commands) CmdResolveImage(commandBuffer CommandBuffer, srcImage Image, srcImageLayout ImageLayout, dstImage Image, dstImageLayout ImageLayout, regionCount uint32, pRegions *ImageResolve) {
	C.call_v_aqiqiup(C.uintptr_t(c.cmdResolveImage), C.uintptr_t(commandBuffer), C.uint64_t(srcImage), C.int32_t(srcImageLayout), C.uint64_t(dstImage), C.int32_t(dstImageLayout), C.uint32_t(regionCount), (*C.char)(unsafe.Pointer(pRegions)))
}

func (c *Commands) CmdClearColorImage(commandBuffer CommandBuffer, image Image, imageLayout ImageLayout, pColor *[4]uint32, rangeCount uint32, pRanges *ImageSubresourceRange) {
	C.call_v_aqipup(C.uintptr_t(c.cmdClearColorImage), C.uintptr_t(commandBuffer), C.uint64_t(image), C.int32_t(imageLayout), (*C.char)(unsafe.Pointer(pColor)), C.uint32_t(rangeCount), (*C.char)(unsafe.Pointer(pRanges)))
}

func (c *Commands) CmdClearDepthStencilImage(commandBuffer CommandBuffer, image Image, imageLayout ImageLayout, pDepthStencil *ClearDepthStencilValue, rangeCount uint32, pRanges *ImageSubresourceRange) {
	C.call_v_aqipup(C.uintptr_t(c.cmdClearDepthStencilImage), C.uintptr_t(commandBuffer), C.uint64_t(image), C.int32_t(imageLayout), (*C.char)(unsafe.Pointer(pDepthStencil)), C.uint32_t(rangeCount), (*C.char)(unsafe.Pointer(pRanges)))
}

func (c *Commands) CmdClearAttachments(commandBuffer CommandBuffer, attachmentCount uint32, pAttachments *ClearAttachment, rectCount uint32, pRects *ClearRect) {
	C.call_v_aupup(C.uintptr_t(c.cmdClearAttachments), C.uintptr_t(commandBuffer), C.uint32_t(attachmentCount), (*C.char)(unsafe.Pointer(pAttachments)), C.uint32_t(rectCount), (*C.char)(unsafe.Pointer(pRects)))
}

func (c *Commands) CreateXlibSurfaceKHR(instance Instance, pCreateInfo *XlibSurfaceCreateInfoKHR, pSurface *SurfaceKHR) Result {
	if result := c.injected(); result != Success {
		return result
	}
	if pCreateInfo != nil {
		pCreateInfo.stamp()
	}
	return nullOnFailure(pSurface, Result(C.call_i_appp(C.uintptr_t(c.createXlibSurfaceKHR), C.uintptr_t(instance), (*C.char)(unsafe.Pointer(pCreateInfo)), nil, (*C.char)(unsafe.Pointer(pSurface)))))
}

func (c *Commands) CreateXcbSurfaceKHR(instance Instance, pCreateInfo *XcbSurfaceCreateInfoKHR, pSurface *SurfaceKHR) Result {
	if result := c.injected(); result != Success {
		return result
	}
	if pCreateInfo != nil {
		pCreateInfo.stamp()
	}
	return nullOnFailure(pSurface, Result(C.call_i_appp(C.uintptr_t(c.createXcbSurfaceKHR), C.uintptr_t(instance), (*C.char)(unsafe.Pointer(pCreateInfo)), nil, (*C.char)(unsafe.Pointer(pSurface)))))
}

func (c *Commands) CreateWaylandSurfaceKHR(instance Instance, pCreateInfo *WaylandSurfaceCreateInfoKHR, pSurface *SurfaceKHR) Result {
	if result := c.injected(); result != Success {
		return result
	}
	if pCreateInfo != nil {
		pCreateInfo.stamp()
	}
	return nullOnFailure(pSurface, Result(C.call_i_appp(C.uintptr_t(c.createWaylandSurfaceKHR), C.uintptr_t(instance), (*C.char)(unsafe.Pointer(pCreateInfo)), nil, (*C.char)(unsafe.Pointer(pSurface)))))
}

func (c *Commands) DestroySurfaceKHR(instance Instance, surface SurfaceKHR) {
	C.call_v_aqp(C.uintptr_t(c.destroySurfaceKHR), C.uintptr_t(instance), C.uint64_t(surface), nil)
}

func (c *Commands) GetPhysicalDeviceSurfaceSupportKHR(physicalDevice PhysicalDevice, queueFamilyIndex uint32, surface SurfaceKHR, pSupported *Bool) Result {
	return Result(C.call_i_auqp(C.uintptr_t(c.getPhysicalDeviceSurfaceSupportKHR), C.uintptr_t(physicalDevice), C.uint32_t(queueFamilyIndex), C.uint64_t(surface), (*C.char)(unsafe.Pointer(pSupported))))
}

func (c *Commands) GetPhysicalDeviceSurfaceCapabilitiesKHR(physicalDevice PhysicalDevice, surface SurfaceKHR, pSurfaceCapabilities *SurfaceCapabilitiesKHR) Result {
	return Result(C.call_i_aqp(C.uintptr_t(c.getPhysicalDeviceSurfaceCapabilitiesKHR), C.uintptr_t(physicalDevice), C.uint64_t(surface), (*C.char)(unsafe.Pointer(pSurfaceCapabilities))))
}

func (c *Commands) GetPhysicalDeviceSurfaceFormatsKHR(physicalDevice PhysicalDevice, surface SurfaceKHR, pSurfaceFormatCount *uint32, pSurfaceFormats *SurfaceFormatKHR) Result {
	return Result(C.call_i_aqpp(C.uintptr_t(c.getPhysicalDeviceSurfaceFormatsKHR), C.uintptr_t(physicalDevice), C.uint64_t(surface), (*C.char)(unsafe.Pointer(pSurfaceFormatCount)), (*C.char)(unsafe.Pointer(pSurfaceFormats))))
}

func (c *Commands) GetPhysicalDeviceSurfacePresentModesKHR(physicalDevice PhysicalDevice, surface SurfaceKHR, pPresentModeCount *uint32, pPresentModes *PresentModeKHR) Result {
	return Result(C.call_i_aqpp(C.uintptr_t(c.getPhysicalDeviceSurfacePresentModesKHR), C.uintptr_t(physicalDevice), C.uint64_t(surface), (*C.char)(unsafe.Pointer(pPresentModeCount)), (*C.char)(unsafe.Pointer(pPresentModes))))
}

func (c *Commands) CreateSwapchainKHR(device Device, pCreateInfo *SwapchainCreateInfoKHR, pSwapchain *SwapchainKHR) Result {
	if result := c.injected(); result != Success {
		return result
	}
	if pCreateInfo != nil {
		pCreateInfo.stamp()
	}
	return nullOnFailure(pSwapchain, Result(C.call_i_appp(C.uintptr_t(c.createSwapchainKHR), C.uintptr_t(device), (*C.char)(unsafe.Pointer(pCreateInfo)), nil, (*C.char)(unsafe.Pointer(pSwapchain)))))
}

func (c *Commands) DestroySwapchainKHR(device Device, swapchain SwapchainKHR) {
	C.call_v_aqp(C.uintptr_t(c.destroySwapchainKHR), C.uintptr_t(device), C.uint64_t(swapchain), nil)
}

func (c *Commands) GetSwapchainImagesKHR(device Device, swapchain SwapchainKHR, pSwapchainImageCount *uint32, pSwapchainImages *Image) Result {
	return Result(C.call_i_aqpp(C.uintptr_t(c.getSwapchainImagesKHR), C.uintptr_t(device), C.uint64_t(swapchain), (*C.char)(unsafe.Pointer(pSwapchainImageCount)), (*C.char)(unsafe.Pointer(pSwapchainImages))))
}

func (c *Commands) AcquireNextImageKHR(device Device, swapchain SwapchainKHR, timeout uint64, semaphore Semaphore, fence Fence, pImageIndex *uint32) Result {
	return Result(C.call_i_aqqqqp(C.uintptr_t(c.acquireNextImageKHR), C.uintptr_t(device), C.uint64_t(swapchain), C.uint64_t(timeout), C.uint64_t(semaphore), C.uint64_t(fence), (*C.char)(unsafe.Pointer(pImageIndex))))
}

func (c *Commands) QueuePresentKHR(queue Queue, pPresentInfo *PresentInfoKHR) Result {
	if pPresentInfo != nil {
		pPresentInfo.stamp()
	}
	return Result(C.call_i_ap(C.uintptr_t(c.queuePresentKHR), C.uintptr_t(queue), (*C.char)(unsafe.Pointer(pPresentInfo))))
}

# The manifests of the strict devices, for VK_DRIVER_FILES. Each file in profiles is one device.

STRICT := tests/strictdriver
STRICT_CC = $(CC) -std=gnu11 -O1 -Wall -Wextra -Werror -fPIC -fvisibility=hidden
STRICT_OBJECTS := $(patsubst $(STRICT)/%.c,build/devices/%.o,$(wildcard $(STRICT)/*.c))
STRICT_DEVICES := $(patsubst $(STRICT)/profiles/%.c,build/devices/%.json,$(wildcard $(STRICT)/profiles/*.c))

.PHONY: strict-devices
strict-devices: $(STRICT_DEVICES)

$(STRICT_OBJECTS): build/devices/%.o: $(STRICT)/%.c $(wildcard $(STRICT)/*.h)
	@mkdir -p $(@D)
	@$(STRICT_CC) -c -o $@ $<

$(STRICT_DEVICES): build/devices/%.json: $(STRICT)/profiles/%.c $(STRICT_OBJECTS)
	@$(STRICT_CC) -shared -o $(@D)/$*.so $^ -ldl -lpthread
	@echo '{"file_format_version": "1.0.0", "ICD": {"api_version": "1.3.0", "library_path": "./$*.so"}}' > $@

# The manifests of the two strict devices, for VK_DRIVER_FILES.

.PHONY: strict-devices
strict-devices: build/devices/harsh.json build/devices/least.json

build/devices/%.json: $(wildcard tests/strictdriver/*.[ch])
	@mkdir -p $(@D)
	@$(CC) -std=gnu11 -O1 -Wall -Wextra -Werror -shared -fPIC -DLEAST=$(if $(filter least,$*),true,false) -o $(@D)/$*.so $(filter %.c,$^) -ldl
	@echo '{"file_format_version": "1.0.0", "ICD": {"api_version": "1.3.0", "library_path": "./$*.so"}}' > $@

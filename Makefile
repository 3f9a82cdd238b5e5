BUILD ?= build
CFLAGS ?= -O2 -g
WARNINGS := -Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wformat=2 -Wvla
INCLUDES := -Iinclude -Isrc -D_GNU_SOURCE
ALL_CFLAGS = -std=c11 -pthread -fPIC -fvisibility=hidden -ffp-contract=off $(WARNINGS) $(CFLAGS)
LIBS := -Wl,--as-needed -lglpk -lgmp -lnauty -lpicosat -lexpat -ljansson -lz -lm

CLI_SOURCES := $(wildcard src/cli/*.c src/cli/*/*.c)
LIB_SOURCES := $(filter-out $(CLI_SOURCES),$(wildcard src/*/*.c src/*/*/*.c))
TEST_SOURCES := $(wildcard tests/*/*_test.c)
SUPPORT_SOURCES := $(wildcard tests/support/*.c)
objects = $(1:%.c=$(BUILD)/%.o)

all: $(BUILD)/internal.a

$(BUILD)/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(INCLUDES) $(CPPFLAGS) $(ALL_CFLAGS) -MMD -MP -c $< -o $@

$(BUILD)/internal.a: $(call objects,$(LIB_SOURCES))
$(BUILD)/support.a: $(call objects,$(SUPPORT_SOURCES))
$(BUILD)/internal.a $(BUILD)/support.a:
	$(RM) $@ && $(AR) rcs $@ $^

$(BUILD)/kmetric: $(call objects,$(CLI_SOURCES)) $(BUILD)/internal.a
	$(CC) $(ALL_CFLAGS) $(LDFLAGS) $^ $(LIBS) -o $@

$(BUILD)/tests/%.o: INCLUDES += -Itests
$(BUILD)/tests/%_test: $(BUILD)/tests/%_test.o $(BUILD)/support.a $(BUILD)/internal.a
	$(CC) $(ALL_CFLAGS) $(LDFLAGS) $^ $(LIBS) $(shell pkg-config --libs check) -o $@

.SECONDARY:
-include $(wildcard mk/*.mk)
-include $(patsubst %.c,$(BUILD)/%.d,$(CLI_SOURCES) $(LIB_SOURCES) $(TEST_SOURCES) $(SUPPORT_SOURCES))

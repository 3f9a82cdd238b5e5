# make install, uninstall, dist and deb.
.PHONY: install uninstall dist deb

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
DATADIR ?= $(PREFIX)/share

$(BUILD)/kmetric.1: $(BUILD)/kmetric
	$(RUNNER) $< --manual > $@
$(BUILD)/kmetric.bash: $(BUILD)/kmetric
	$(RUNNER) $< --completion > $@

# Each entry is MODE:SOURCE:DESTINATION.
INSTALLED = \
	755:$(BUILD)/kmetric:$(BINDIR)/kmetric \
	755:scripts/kmetric-cluster:$(BINDIR)/kmetric-cluster \
	644:$(BUILD)/libkmetric.a:$(LIBDIR)/libkmetric.a \
	644:$(BUILD)/libkmetric.so:$(LIBDIR)/libkmetric.so.$(VERSION) \
	644:$(BUILD)/kmetric.pc:$(LIBDIR)/pkgconfig/kmetric.pc \
	644:include/kmetric.h:$(INCLUDEDIR)/kmetric.h \
	644:$(BUILD)/kmetric.1:$(DATADIR)/man/man1/kmetric.1 \
	644:$(BUILD)/kmetric.bash:$(DATADIR)/bash-completion/completions/kmetric \
	644:models/kmetric.mod:$(DATADIR)/kmetric/kmetric.mod
field = $(word $1,$(subst :, ,$2))

define install_file
install -D -m $(call field,1,$1) $(call field,2,$1) '$(DESTDIR)$(call field,3,$1)'

endef

# The loader's cache matters only for a real install by root.
refresh_loader = $(if $(DESTDIR),,if [ "$$(id -u)" = 0 ]; then ldconfig || true; fi)

install: all $(BUILD)/kmetric.1 $(BUILD)/kmetric.bash
	$(RM) $(BUILD)/kmetric.pc
	sed -e 's|@LIBDIR@|$(LIBDIR)|; s|@INCLUDEDIR@|$(INCLUDEDIR)|; s|@VERSION@|$(VERSION)|' \
		-e 's|@DEPENDENCIES@|$(DEPENDENCIES)|' packaging/kmetric.pc.in > $(BUILD)/kmetric.pc
	$(foreach entry,$(INSTALLED),$(call install_file,$(entry)))
	ln -sf libkmetric.so.$(VERSION) '$(DESTDIR)$(LIBDIR)/$(SONAME)'
	ln -sf $(SONAME) '$(DESTDIR)$(LIBDIR)/libkmetric.so'
	$(refresh_loader)

uninstall:
	$(RM) $(foreach entry,$(INSTALLED),'$(DESTDIR)$(call field,3,$(entry))')
	$(RM) '$(DESTDIR)$(LIBDIR)/$(SONAME)' '$(DESTDIR)$(LIBDIR)/libkmetric.so'
	rmdir '$(DESTDIR)$(DATADIR)/kmetric' 2>/dev/null || true
	$(refresh_loader)

# The tarball holds the latest commit.
dist:
	@mkdir -p $(BUILD)
	git archive --prefix=kmetric-$(VERSION)/ -o $(BUILD)/kmetric-$(VERSION).tar.gz HEAD

deb: all
	MAKE='$(MAKE)' scripts/make-deb $(BUILD) $(VERSION)

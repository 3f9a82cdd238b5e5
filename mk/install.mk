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

# Calls the function $1 with the mode, source and destination of each file.
define for_each_installed
$(call $1,755,$(BUILD)/kmetric,$(BINDIR)/kmetric)
$(call $1,755,scripts/kmetric-cluster,$(BINDIR)/kmetric-cluster)
$(call $1,644,$(BUILD)/libkmetric.a,$(LIBDIR)/libkmetric.a)
$(call $1,644,$(BUILD)/libkmetric.so,$(LIBDIR)/libkmetric.so.$(VERSION))
$(call $1,644,$(BUILD)/kmetric.pc,$(LIBDIR)/pkgconfig/kmetric.pc)
$(call $1,644,include/kmetric.h,$(INCLUDEDIR)/kmetric.h)
$(call $1,644,$(BUILD)/kmetric.1,$(DATADIR)/man/man1/kmetric.1)
$(call $1,644,$(BUILD)/kmetric.bash,$(DATADIR)/bash-completion/completions/kmetric)
$(call $1,644,models/kmetric.mod,$(DATADIR)/kmetric/kmetric.mod)
endef
install_file = install -D -m $1 $2 '$(DESTDIR)$3'
remove_file = $(RM) '$(DESTDIR)$3'

# The loader's cache matters only for a real install by root.
refresh_loader = $(if $(DESTDIR),,if [ "$$(id -u)" = 0 ]; then ldconfig || true; fi)

install: all $(BUILD)/kmetric.1 $(BUILD)/kmetric.bash
	$(RM) $(BUILD)/kmetric.pc
	sed -e 's|@LIBDIR@|$(LIBDIR)|; s|@INCLUDEDIR@|$(INCLUDEDIR)|; s|@VERSION@|$(VERSION)|' \
		-e 's|@DEPENDENCIES@|$(DEPENDENCIES)|' packaging/kmetric.pc.in > $(BUILD)/kmetric.pc
	$(call for_each_installed,install_file)
	ln -sf libkmetric.so.$(VERSION) '$(DESTDIR)$(LIBDIR)/$(SONAME)'
	ln -sf $(SONAME) '$(DESTDIR)$(LIBDIR)/libkmetric.so'
	$(refresh_loader)

uninstall:
	$(call for_each_installed,remove_file)
	$(RM) '$(DESTDIR)$(LIBDIR)/$(SONAME)' '$(DESTDIR)$(LIBDIR)/libkmetric.so'
	rmdir '$(DESTDIR)$(DATADIR)/kmetric' 2>/dev/null || true
	$(refresh_loader)

# The tarball holds the latest commit.
dist:
	@mkdir -p $(BUILD)
	git archive --prefix=kmetric-$(VERSION)/ -o $(BUILD)/kmetric-$(VERSION).tar.gz HEAD

deb: all
	MAKE='$(MAKE)' scripts/make-deb $(BUILD) $(VERSION)

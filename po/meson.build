translations = i18n.gettext(meson.project_name(), preset: 'glib', args: ['--keyword=DW_PLURAL:1,2'])[0]

foreach each : [
  ['.desktop', 'desktop', 'applications'],
  ['.metainfo.xml', 'xml', 'metainfo'],
  ['.xml', 'xml', 'mime/packages'],
]
  i18n.merge_file(
    input: app_id + each[0] + '.in',
    output: app_id + each[0],
    type: each[1],
    po_dir: meson.project_source_root() / 'po',
    install: true,
    install_dir: get_option('datadir') / each[2],
  )
endforeach

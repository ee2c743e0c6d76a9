ui_sources += files(
  'bench.c', 'controls.c', 'editing.c', 'hud.c', 'keys.c', 'lanes.c', 'looks.c', 'offers.c',
  'options.c', 'painting.c', 'playback.c', 'pointer.c', 'roll.c', 'roll_draw.c', 'stage.c', 'stroke.c',
  'train_dialog.c', 'train_plot.c', 'voice_list.c',
)
ui_sources += gnome.compile_resources('scroller-resources', 'scroller.gresource.xml', c_name: 'dw_scroller')

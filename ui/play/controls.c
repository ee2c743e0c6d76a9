#include "ui/play/controls.h"

#include "core/base/memory.h"
#include "ui/common/system.h"

static const double TURN_RATE = 2.4; /* radians a second */
static const double RADIANS_PER_PIXEL = 0.004;
static const double EDGE = 0.06; /* of the width: a pointer there keeps turning */

typedef enum {
    CONTROL_FORWARD,
    CONTROL_LEFT,
    CONTROL_BACK,
    CONTROL_RIGHT,
    CONTROL_TURN_LEFT,
    CONTROL_TURN_RIGHT,
    CONTROL_SPRINT,
    CONTROL_SNEAK,
} Control;

static const struct {
    guint key;
    DwKeyPosition position;
    Control control;
} bindings[] = {
    {GDK_KEY_Up, DW_KEY_W, CONTROL_FORWARD},
    {0, DW_KEY_A, CONTROL_LEFT},
    {GDK_KEY_Down, DW_KEY_S, CONTROL_BACK},
    {0, DW_KEY_D, CONTROL_RIGHT},
    {GDK_KEY_Left, DW_KEY_NONE, CONTROL_TURN_LEFT},
    {GDK_KEY_Right, DW_KEY_NONE, CONTROL_TURN_RIGHT},
    {GDK_KEY_Shift_L, DW_KEY_LEFT_SHIFT, CONTROL_SPRINT},
    {GDK_KEY_Shift_R, DW_KEY_RIGHT_SHIFT, CONTROL_SPRINT},
    {GDK_KEY_space, DW_KEY_NONE, CONTROL_SNEAK},
};

bool dw_controls_key(DwControls *controls, guint key, guint code, bool pressed) {
    const DwKeyPosition position = dw_key_position(code);
    for (int i = 0; i < DW_COUNT(bindings); i++) {
        if ((key && key == bindings[i].key) || (position && position == bindings[i].position)) {
            const unsigned bit = 1U << bindings[i].control;
            controls->held = pressed ? controls->held | bit : controls->held & ~bit;
            return true;
        }
    }
    return false;
}

/* GTK cannot hold the pointer. Where it cannot be put back either, the view turns while it is at an
 * edge. */
void dw_controls_point(DwControls *controls, double x, double y) {
    g_return_if_fail(controls->widget);
    const double width = gtk_widget_get_width(controls->widget);
    const double height = gtk_widget_get_height(controls->widget);
    const bool jumped =
        controls->warping && fabs(x - controls->x) / width + fabs(y - controls->y) / height > 0.15;
    if (controls->tracking && !jumped) {
        controls->turn += (x - controls->x) * RADIANS_PER_PIXEL;
        controls->look -= (y - controls->y) * RADIANS_PER_PIXEL;
    }
    controls->warping &= !jumped;
    controls->tracking = true;
    controls->x = x;
    controls->y = y;
    if (!controls->warping && (fabs(x / width - 0.5) > 0.25 || fabs(y / height - 0.5) > 0.25))
        controls->warping = dw_pointer_warp_by(controls->widget, width / 2 - x, height / 2 - y);
}

void dw_controls_release_all(DwControls *controls) {
    *controls = (DwControls){.widget = controls->widget};
}

static int axis(const DwControls *controls, Control more, Control less) {
    return (int)(controls->held >> more & 1) - (int)(controls->held >> less & 1);
}

DwInput dw_controls_take(DwControls *controls, const DwAvatar *avatar, DwCamera camera,
                         double seconds) {
    const int forward = axis(controls, CONTROL_FORWARD, CONTROL_BACK);
    const int right = axis(controls, CONTROL_RIGHT, CONTROL_LEFT);
    const int turning = axis(controls, CONTROL_TURN_RIGHT, CONTROL_TURN_LEFT);
    const double across =
        controls->tracking ? controls->x / gtk_widget_get_width(controls->widget) : 0.5;
    const int at_edge = (across > 1 - EDGE) - (across < EDGE);
    DwInput input = {forward, right, controls->turn + (turning + at_edge) * TURN_RATE * seconds,
                     controls->look};
    if (camera == DW_CAMERA_OVERHEAD)
        input = dw_avatar_steer(avatar, CLAMP(right + turning, -1, 1), -forward,
                                4 * TURN_RATE * seconds);
    input.sprint = controls->held >> CONTROL_SPRINT & 1;
    input.sneak = controls->held >> CONTROL_SNEAK & 1;
    controls->turn = controls->look = 0;
    return input;
}

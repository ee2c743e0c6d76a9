#include "core/manor/edit/edit.h"

#include "core/base/text.h"
#include "core/manor/edit/beats.h"
#include "core/manor/edit/doors.h"
#include "core/manor/edit/floors.h"
#include "core/manor/edit/keys.h"
#include "core/manor/edit/reshape.h"
#include "core/manor/edit/stairs.h"
#include "core/manor/house/setting.h"
#include "core/manor/names.h"

static void rename_room(DwRoom *room, const char *name, bool lock) {
    g_autofree char *line = dw_text_as_name(name);
    if (g_strcmp0(line, room->name) == 0)
        return;
    dw_text_set_shared(&room->name, *line ? line : NULL);
    /* A name lasts only as long as its room. */
    room->locks |= lock && *line ? DW_LOCK_SHAPE : 0;
}

static void unlock_all(DwManor *manor) {
    manor->start_locked = manor->layout_locked = false;
    for (int room = 0; room < manor->room_count; room++)
        manor->rooms[room].locks = 0;
    for (int door = 0; door < manor->door_count; door++)
        manor->doors[door].locked = false;
    for (int stair = 0; stair < manor->stair_count; stair++)
        manor->stairs[stair].locked = false;
    for (int beat = 0; beat < manor->beat_count; beat++)
        manor->beats[beat].locked = false;
    manor->entrance.locked = false;
}

/* A name of ours goes with the old type; the document gives the room another. */
static void set_type(DwRoom *room, const char *id, bool lock) {
    const DwRoomType *type = dw_setting_find_type(dw_setting_builtin(), id);
    if (!type || g_strcmp0(room->type, id) == 0)
        return;
    if (!dw_room_has_own_name(room))
        dw_text_set_shared(&room->name, NULL);
    dw_text_set_shared(&room->type, type->id);
    room->is_private = type->is_private;
    room->locks |= lock ? DW_LOCK_SHAPE : 0;
}

static void set_flag(DwRoom *room, bool *flag, bool on, int locks) {
    room->locks |= *flag != on ? locks : 0;
    *flag = on;
}

static void edit_room(DwManor *manor, int index, const DwEdit *edit, bool lock) {
    DwRoom *room = &manor->rooms[index];
    const int other = dw_manor_find_room(manor, edit->other);
    if (edit->kind == DW_EDIT_SET_THING)
        dw_manor_set_thing(manor, index, edit, lock);
    else if (edit->kind == DW_EDIT_MOVE_THING && other >= 0)
        dw_manor_move_thing(manor, index, other, edit, lock);
    else if (edit->kind == DW_EDIT_RENAME)
        rename_room(room, edit->name, lock);
    else if (edit->kind == DW_EDIT_LOCK_ROOM)
        room->locks = (room->locks & ~edit->amount) | (edit->on ? edit->amount & DW_LOCK_ALL : 0);
    else if (edit->kind == DW_EDIT_SET_AMBIENCE)
        dw_manor_set_ambience(manor, index, edit, lock);
    else if (edit->kind == DW_EDIT_PUT_KEY)
        dw_manor_put_key(manor, index, edit->name, lock);
    else if (edit->kind == DW_EDIT_SET_GOAL)
        dw_manor_set_goal(manor, index, lock);
    else if (edit->kind == DW_EDIT_SET_SAFE)
        set_flag(room, &room->safe, edit->on, lock ? DW_LOCK_MONSTER : 0);
    else if (edit->kind == DW_EDIT_SET_PRIVATE)
        set_flag(room, &room->is_private, edit->on, lock ? DW_LOCK_SHAPE : 0);
    else if (edit->kind == DW_EDIT_SET_TYPE)
        set_type(room, edit->name, lock);
}

static void edit_door(DwManor *manor, int door, const DwEdit *edit, bool lock) {
    if (edit->kind == DW_EDIT_REMOVE_DOOR)
        dw_manor_remove_door(manor, door);
    else if (edit->kind == DW_EDIT_LOCK_DOOR)
        manor->doors[door].locked = edit->on;
    else if (edit->kind == DW_EDIT_KEY_DOOR)
        dw_manor_key_door(manor, door, edit->name, lock);
    else if (edit->kind == DW_EDIT_BOLT_DOOR)
        dw_manor_bolt_door(manor, door, dw_manor_find_room(manor, edit->room), lock);
    else
        dw_manor_shut_door(manor, door, 0, DW_BOLT_NONE, lock);
}

static void edit_stair(DwManor *manor, int stair, const DwEdit *edit, bool lock) {
    if (edit->kind == DW_EDIT_MOVE_STAIR)
        dw_manor_move_stair(manor, stair,
                            (DwTile){edit->to.x - edit->from.x, edit->to.y - edit->from.y}, lock);
    else if (edit->kind == DW_EDIT_TURN_STAIR)
        dw_manor_turn_stair(manor, stair, edit->amount, lock);
    else if (edit->kind == DW_EDIT_LOCK_STAIR)
        manor->stairs[stair].locked = edit->on;
    else
        dw_manor_remove_stair(manor, stair);
}

void dw_manor_edit(DwManor *manor, const DwEdit *edit, bool lock) {
    g_assert(!manor->analysis && edit->kind < DW_EDIT_KIND_COUNT);
    if (!manor->paced && edit->kind > DW_EDIT_UNLOCK_ALL)
        return;
    const int room = dw_manor_find_room(manor, edit->room);
    const int door = edit->other >= 0 && edit->other < manor->door_count ? edit->other : -1;
    switch (edit->kind) {
    case DW_EDIT_NONE:
        break;
    case DW_EDIT_SET_THING:
    case DW_EDIT_MOVE_THING:
    case DW_EDIT_RENAME:
    case DW_EDIT_LOCK_ROOM:
    case DW_EDIT_SET_AMBIENCE:
    case DW_EDIT_PUT_KEY:
    case DW_EDIT_SET_GOAL:
    case DW_EDIT_SET_SAFE:
    case DW_EDIT_SET_PRIVATE:
    case DW_EDIT_SET_TYPE:
        if (room >= 0)
            edit_room(manor, room, edit, lock);
        break;
    case DW_EDIT_REMOVE_DOOR:
    case DW_EDIT_LOCK_DOOR:
    case DW_EDIT_KEY_DOOR:
    case DW_EDIT_BOLT_DOOR:
    case DW_EDIT_PLAIN_DOOR:
        if (door >= 0)
            edit_door(manor, door, edit, lock);
        break;
    case DW_EDIT_MOVE_STAIR:
    case DW_EDIT_TURN_STAIR:
    case DW_EDIT_LOCK_STAIR:
    case DW_EDIT_REMOVE_STAIR:
        if (edit->other >= 0 && edit->other < manor->stair_count)
            edit_stair(manor, edit->other, edit, lock);
        break;
    case DW_EDIT_PUT_DOOR:
        dw_manor_put_door(manor, edit->wall, door, lock);
        break;
    case DW_EDIT_PUT_FRONT_DOOR:
        dw_manor_put_front_door(manor, edit->wall, lock);
        break;
    case DW_EDIT_REMOVE_KEY:
        dw_manor_remove_key(manor, edit->name);
        break;
    case DW_EDIT_ADD_STAIR:
        dw_manor_draw_stair(manor, edit->from, edit->to, lock);
        break;
    case DW_EDIT_RESIZE:
        dw_manor_resize(manor, edit->to, edit->from);
        break;
    case DW_EDIT_ADD_FLOOR:
        dw_manor_add_floor(manor, edit->on, room, lock);
        break;
    case DW_EDIT_REMOVE_FLOOR:
        dw_manor_remove_floor(manor, edit->on);
        break;
    case DW_EDIT_LOCK_START:
        manor->start_locked = edit->on;
        manor->entrance.locked &= edit->on;
        break;
    case DW_EDIT_LOCK_LAYOUT:
        manor->layout_locked = edit->on;
        break;
    case DW_EDIT_UNLOCK_ALL:
        unlock_all(manor);
        break;
    case DW_EDIT_LOCK_BEAT:
        dw_manor_lock_beat(manor, edit->beat, edit->on);
        break;
    case DW_EDIT_SET_EVENT:
        dw_manor_set_event(manor, edit->beat, edit->event, lock);
        break;
    case DW_EDIT_MOVE_EVENT:
        dw_manor_swap_events(manor, edit->beat, edit->other, lock);
        break;
    default:
        dw_manor_reshape(manor, edit, lock);
    }
    if (manor->paced)
        dw_manor_forget_unused_keys(manor);
}

DwManor *dw_manor_new_empty(int width, int height) {
    DwManor *manor = dw_manor_new(width, height, 1);
    for (int y = 2; y < height - 2; y++)
        for (int x = 2; x < width - 2; x++)
            manor->tiles[y * width + x] = 0;
    return manor;
}

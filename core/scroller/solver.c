#include "core/scroller/solver.h"

#include "core/base/heap.h"
#include "core/base/memory.h"
#include "core/scroller/course.h"

enum {
    MOVE_TICKS = 4, /* buttons change no faster than a hand can change them */
    MOST_MOVE_TICKS = 24,
    MOST_NODES = 1 << 20,
    /* How many columns a search goes back from the farthest footing. */
    SHORT_PATIENCE = 10,
    LONG_PATIENCE = 48,
    /* States in the same bin count as one. */
    X_BINS = 3,
    Y_BINS = 2,
    SPEED_BINS = 9,
    PHASE_BINS = 10,
    SKY_ROWS = 8,
    /* Costs, in ticks. Distance is overpriced to keep the search moving. */
    TILE_COST = 32,
    JUMP_COST = 12,
};

static const uint8_t moves[] = {
    DW_BUTTON_RUN | DW_BUTTON_RIGHT,
    DW_BUTTON_RUN | DW_BUTTON_RIGHT | DW_BUTTON_JUMP,
    0,
    DW_BUTTON_JUMP,
    DW_BUTTON_RUN | DW_BUTTON_LEFT,
    DW_BUTTON_RUN | DW_BUTTON_LEFT | DW_BUTTON_JUMP,
};

typedef struct {
    DwRunner runner;
    int parent, cost;
    uint8_t buttons; /* held since the parent */
} Node;

typedef struct {
    const DwCourse *course;
    GArray *nodes;
    DwHeap *queue;  /* nodes by estimate, then by age */
    uint8_t **seen; /* for each column, a bit for each bin; made when first reached */
    int nearest;    /* the node on footing that is nearest the exit */
} Search;

static Node *node_at(const Search *search, int index) {
    return &g_array_index(search->nodes, Node, index);
}

static int phase_of(const DwRunner *runner) {
    if (runner->grounded)
        return runner->jump_held;
    if (runner->vy <= 0)
        return 2 + (runner->vy < -2 * DW_PIXEL);
    return runner->jump_held ? 5 + MIN(runner->vy / DW_PIXEL, 4) : 4;
}

static int bins_in_column(const DwCourse *course) {
    return (course->height + SKY_ROWS) * Y_BINS * X_BINS * SPEED_BINS * PHASE_BINS;
}

static int bin_of(const DwCourse *course, const DwRunner *runner) {
    const int row =
        CLAMP(runner->y / (DW_TILE_UNITS / Y_BINS), 0, (course->height + SKY_ROWS) * Y_BINS - 1);
    const int across = runner->x % DW_TILE_UNITS * X_BINS / DW_TILE_UNITS;
    const int speed = runner->vx / (DW_PIXEL * 3 / 5) + SPEED_BINS / 2;
    return ((row * X_BINS + across) * SPEED_BINS + speed) * PHASE_BINS + phase_of(runner);
}

static bool first_visit(Search *search, const DwRunner *runner) {
    uint8_t **seen = &search->seen[dw_tile_of(runner->x)];
    if (!*seen)
        *seen = DW_NEW(uint8_t, bins_in_column(search->course) / 8 + 1);
    const int bin = bin_of(search->course, runner);
    const uint8_t bit = (uint8_t)(1 << bin % 8);
    const bool first = !((*seen)[bin / 8] & bit);
    (*seen)[bin / 8] |= bit;
    return first;
}

static int32_t distance_left(const Search *search, const DwRunner *runner) {
    return abs(search->course->exit * DW_TILE_UNITS + DW_TILE_UNITS / 2 - runner->x);
}

static void add_node(Search *search, const Node *node) {
    const int index = (int)search->nodes->len;
    g_array_append_vals(search->nodes, node, 1);
    const int32_t distance = distance_left(search, &node->runner);
    if (node->runner.grounded &&
        distance < distance_left(search, &node_at(search, search->nearest)->runner))
        search->nearest = index;
    const int estimate = node->cost + distance / (DW_TILE_UNITS / TILE_COST);
    dw_heap_push(search->queue, index, (uint64_t)estimate << 32 | (uint64_t)index);
}

/* Holds the buttons until the runner leaves its bin, so that slow starts are not lost. */
static Node make_move(const Search *search, int parent, uint8_t buttons) {
    const Node *from = node_at(search, parent);
    const int bin = bin_of(search->course, &from->runner);
    Node node = {from->runner, parent, from->cost, buttons};
    do {
        for (int i = 0; i < MOVE_TICKS; i++)
            node.runner = dw_course_step(search->course, node.runner, buttons);
    } while (node.runner.fate == DW_RUNNER_PLAYING &&
             node.runner.tick - from->runner.tick < MOST_MOVE_TICKS &&
             bin_of(search->course, &node.runner) == bin);
    node.cost += node.runner.tick - from->runner.tick;
    node.cost += buttons & DW_BUTTON_JUMP && from->runner.grounded ? JUMP_COST : 0;
    return node;
}

/* The winning node, or -1. */
static int expand(Search *search, int index) {
    const DwRunner runner = node_at(search, index)->runner;
    const bool can_jump = runner.grounded ? !runner.jump_held : runner.jump_held && runner.vy > 0;
    for (int move = 0; move < DW_COUNT(moves); move++) {
        if (moves[move] & DW_BUTTON_JUMP && !can_jump)
            continue;
        const Node node = make_move(search, index, moves[move]);
        if (node.runner.fate == DW_RUNNER_WON) {
            add_node(search, &node);
            return (int)search->nodes->len - 1;
        }
        if (node.runner.fate == DW_RUNNER_PLAYING && node.runner.y >= DW_TILE_UNITS &&
            first_visit(search, &node.runner))
            add_node(search, &node);
    }
    return -1;
}

static DwColumns find_obstacle(const DwCourse *course, const DwRunner *runner) {
    int from = dw_tile_of(runner->x);
    const int direction = from < course->exit ? 1 : -1;
    /* The runner's middle may hang over the edge. */
    if (runner->grounded &&
        !(dw_course_wall(course, from, dw_tile_of(runner->y - 1)) & DW_CELL_FOOTING))
        from += runner->x % DW_TILE_UNITS < DW_TILE_UNITS / 2 ? -1 : 1;
    for (int x = from + direction; x >= 0 && x < course->width; x += direction)
        for (int row = 0; row < course->height; row++)
            if (dw_course_wall(course, x, row) & DW_CELL_FOOTING || x == course->exit)
                return (DwColumns){MIN(from, x), MAX(from, x)};
    return (DwColumns){from, from};
}

static DwProof *write_proof(const Search *search, int last) {
    DwProof *proof = g_atomic_rc_box_new0(DwProof);
    const DwRunner *end = &node_at(search, last)->runner;
    proof->beatable = end->fate == DW_RUNNER_WON;
    proof->blocked = proof->beatable ? (DwColumns){0, -1} : find_obstacle(search->course, end);
    proof->tick_count = end->tick;
    proof->buttons = DW_NEW(uint8_t, end->tick);
    for (const Node *node = node_at(search, last); node->parent >= 0;
         node = node_at(search, node->parent))
        for (int tick = node_at(search, node->parent)->runner.tick; tick < node->runner.tick;
             tick++)
            proof->buttons[tick] = node->buttons;
    proof->route = DW_NEW(DwRoutePoint, end->tick + 1);
    DwRunner runner = search->course->start;
    for (int tick = 0; tick <= end->tick; tick++) {
        if (tick > 0)
            runner = dw_course_step(search->course, runner, proof->buttons[tick - 1]);
        proof->route[tick] =
            (DwRoutePoint){(float)runner.x / DW_TILE_UNITS, (float)runner.y / DW_TILE_UNITS};
    }
    return proof;
}

static DwProof *solve(const DwScroller *level, int patience) {
    g_autoptr(DwCourse) course = dw_course_new(level);
    g_autoptr(GArray) nodes = g_array_sized_new(FALSE, FALSE, sizeof(Node), 4096);
    g_auto(DwHeap) queue = {0};
    g_autofree uint8_t **seen = DW_NEW(uint8_t *, course->width);
    Search search = {course, nodes, &queue, seen};
    add_node(&search, &(Node){course->start, .parent = -1});
    int winner = -1;
    while (winner < 0 && queue.count > 0 && nodes->len < MOST_NODES) {
        const int index = dw_heap_pop(&queue);
        const int32_t behind = distance_left(&search, &node_at(&search, index)->runner) -
                               distance_left(&search, &node_at(&search, search.nearest)->runner);
        if (behind / DW_TILE_UNITS <= patience)
            winner = expand(&search, index);
    }
    for (int x = 0; x < course->width; x++)
        g_free(seen[x]);
    return write_proof(&search, winner >= 0 ? winner : search.nearest);
}

DwProof *dw_scroller_try(const DwScroller *level) {
    return solve(level, SHORT_PATIENCE);
}

const DwProof *dw_scroller_proof(const DwScroller *level) {
    DwProof **slot = &((DwScroller *)level)->proof;
    if (!g_atomic_pointer_get(slot)) {
        DwProof *proof = dw_scroller_try(level);
        if (!proof->beatable) {
            dw_proof_unref(proof);
            proof = solve(level, LONG_PATIENCE);
        }
        if (!g_atomic_pointer_compare_and_exchange(slot, NULL, proof))
            dw_proof_unref(proof);
    }
    return g_atomic_pointer_get(slot);
}

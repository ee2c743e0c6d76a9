#pragma once

#include "core/document/history.h"
#include "ui/model/editor.h"

struct _DwEditor {
    GObject parent_instance;
    DwHistory *history;
    DwReport *report;
    DwPicture *picture; /* made when first wanted */
    DwPicture *glimpse;
    DwRecord *review;
    DwDocument *reviewed;
    DwDocument *saved; /* NULL for recovered work, which matches no file */
    char *path, *stamp;

    DwEvolution *evolution;
    DwRequest request;          /* of the latest run */
    DwDocument *before_preview; /* NULL unless a drag is under way */
    DwDocument *before_run;     /* what a failed run falls back to; NULL unless one is unfinished */
    bool run_is_new_document;
    bool run_may_rebuild;     /* if it finds nothing within the present walls */
    guint problems_to_repair; /* how many there were, if the run is a repair */

    DwDocument *proposed; /* these three are NULL unless a proposal waits for its answer */
    DwPicture *proposed_picture;
    char *question;

    GArray *selected_ids; /* the main one last */
    int hovered_id;
    int selected_step, hovered_step; /* as last asked for; the path may have changed since */
};

/* editor.c */
void dw_editor_hold(DwDocument **slot, const DwDocument *document);
void dw_editor_refresh(DwEditor *self);
void dw_editor_amend(DwEditor *self, const DwDocument *document);
void dw_editor_restart_history(DwEditor *self, const DwDocument *document);

/* proposal.c */
void dw_editor_drop_proposal(DwEditor *self);

/* requests.c */
void dw_editor_watch_evolution(DwEditor *self);
void dw_editor_abandon_work(DwEditor *self);

/* selection.c */
void dw_editor_select_peak(DwEditor *self);

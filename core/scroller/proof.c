#include "core/scroller/proof.h"

DwProof *dw_proof_ref(const DwProof *proof) {
    return g_atomic_rc_box_acquire((DwProof *)proof);
}

static void clear_proof(gpointer data) {
    const DwProof *proof = data;
    g_free(proof->buttons);
    g_free(proof->route);
}

void dw_proof_unref(DwProof *proof) {
    g_atomic_rc_box_release_full(proof, clear_proof);
}

/* Input that starts or ends at an unreadable page, in every scalar and layout, and output that ends at one. */
#include "guest.h"

/* The outcomes of one input's tasks in the first layout, which the other layouts must repeat. */
static uint64_t digests[64];
static size_t tasks_done;

static void with_tight_outputs(task task, outcome roomy) {
    task.capacity = roomy.length;
    REQUIRE(perform(&task).digest == roomy.digest);
    const size_t too_short[] = {roomy.length - 1, roomy.length / 2};
    for (size_t at = 0; at < COUNT(too_short) && roomy.length > 1; at++) {
        task.capacity = too_short[at];
        const outcome cramped = perform(&task);
        REQUIRE(cramped.digest != roomy.digest && cramped.length == roomy.length);
    }
}

static void in_this_layout(const task *task) {
    if (is_slow(task, 129)) return;
    const outcome roomy = perform(task);
    REQUIRE(tasks_done < COUNT(digests));
    if (task->input->layout.form == INTERLEAVED && !task->input->layout.at_end) {
        digests[tasks_done] = roomy.digest;
        with_tight_outputs(*task, roomy);
    }
    REQUIRE(roomy.digest == digests[tasks_done++]);
}

static void in_every_layout(shape shape, size_t count, uint32_t scalar) {
    if (!takes_next_input()) return;
    for (int at = 0; at < 2 * FORMS; at++) {
        input input = make_input(shape, count, (layout){scalar, at / 2, at % 2});
        tasks_done = 0;
        visit_tasks(&input, in_this_layout);
        free_input(&input);
    }
}

static void tightly(const task *task) { with_tight_outputs(*task, perform(task)); }

int main(void) {
    static const size_t counts[] = {23, 31, 32, 33, 63, 64, 65, 129, 515};
    for (uint32_t scalar = SYNHULL_F64; scalar <= SYNHULL_I64; scalar++) {
        /* Every length of a last, partial vector. */
        for (size_t count = 0; count <= 17; count++) in_every_layout((count + scalar) % SHAPES, count, scalar);
        for (size_t at = 0; at < COUNT(counts); at++) in_every_layout((at + scalar) % SHAPES, counts[at], scalar);
        for (shape shape = DISC; shape <= RING; shape++) in_every_layout(shape, 2111 + shape, scalar);
    }
    visit_tied_tasks(tightly);
    visit_threaded_tasks(tightly);
}

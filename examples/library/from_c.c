/* A basis and the solutions, from C. */

#include <staircase/staircase.h>
#include <stdio.h>

int main(void) {
    staircase_error* error = NULL;
    staircase_options* options = NULL;
    staircase_ideal* ideal = NULL;
    staircase_ideal* basis = NULL;
    staircase_solutions* solutions = NULL;
    char* text = NULL;

    staircase_code code = staircase_options_new(&options, &error);
    staircase_options_set_digits(options, 6);
    if (code == STAIRCASE_OK) code = staircase_options_set_order(options, "lex", &error);
    if (code == STAIRCASE_OK) code = staircase_ideal_parse("x^2 + y^2 = 4, x = y", &ideal, &error);
    if (code == STAIRCASE_OK) code = staircase_groebner_basis(ideal, options, &basis, &error);
    if (code == STAIRCASE_OK) code = staircase_ideal_text(basis, &text, &error);
    if (code == STAIRCASE_OK) code = staircase_solve(ideal, options, &solutions, &error);

    if (code == STAIRCASE_OK) {
        fputs(text, stdout);
        for (size_t i = 0; i < staircase_solutions_size(solutions); ++i) {
            printf("x = %s\n", staircase_solutions_coordinate(solutions, i, 0, STAIRCASE_RE));
        }
    } else {
        fprintf(stderr, "%s\n", staircase_error_message(error));
    }

    staircase_text_free(text);
    staircase_solutions_free(solutions);
    staircase_ideal_free(basis);
    staircase_ideal_free(ideal);
    staircase_options_free(options);
    staircase_error_free(error);
    return (int)code;
}

// > x,y
// > 0
// > y^2-2,
// > x-y
// > x = -1.41421
// > x = 1.41421

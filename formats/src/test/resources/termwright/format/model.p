% A café's theory.
/* cnf(no, axiom, a = b). */
cnf(inverse, axiom, ( mul(i(X), X) = e )).
cnf(2, negated_conjecture, 'it\'s'(X) = 'e', file('a.p', [x, y(z)])).
cnf(goal, axiom, ~ mul(a, i(a)) = e).

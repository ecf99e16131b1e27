/* Moves sixteen bodies under gravity: doubles in memory, with a square root and a division. */
#include <stdio.h>

enum { BODIES = 16, STEPS = 150000 };

static struct {
    double place[3], speed[3], mass;
} bodies[BODIES];

static void pull(int one, int other) {
    double gap[3], square = 0.01;
    for (int axis = 0; axis < 3; axis++) {
        gap[axis] = bodies[other].place[axis] - bodies[one].place[axis];
        square += gap[axis] * gap[axis];
    }
    double strength = 0.001 / (square * __builtin_sqrt(square));
    for (int axis = 0; axis < 3; axis++) {
        bodies[one].speed[axis] += gap[axis] * strength * bodies[other].mass;
        bodies[other].speed[axis] -= gap[axis] * strength * bodies[one].mass;
    }
}

int main(void) {
    for (int body = 0; body < BODIES; body++) {
        bodies[body].mass = 1 + body % 3;
        for (int axis = 0; axis < 3; axis++)
            bodies[body].place[axis] = (body * (axis + 3) * 7) % 19;
    }
    for (int step = 0; step < STEPS; step++)
        for (int one = 0; one < BODIES; one++) {
            for (int other = one + 1; other < BODIES; other++)
                pull(one, other);
            for (int axis = 0; axis < 3; axis++)
                bodies[one].place[axis] += 0.001 * bodies[one].speed[axis];
        }
    printf("%a\n", bodies[0].place[0]);
}

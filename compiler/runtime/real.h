/* Reals. The functions of <math.h> are declared as they are there, so that the C compiler can inline them. */
#ifndef LI_REAL_H
#define LI_REAL_H

double sqrt(double);
double log(double);
double sin(double);
double cos(double);
double atan(double);
double pow(double, double);

/* snprintf for one double. A pattern that would read any other argument ends the program. */
int li_real_format(char *target, int size, const char *pattern, double value);

/* The double nearest to a decimal numeral. */
double li_real_parse(const char *text);

#endif

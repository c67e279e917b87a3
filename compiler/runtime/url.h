/* A download with libcurl, pulled by its reader. */
#ifndef LI_URL_H
#define LI_URL_H

/* Starts the transfer and waits for its first byte or its end. It fails once its reader has waited for `patience`
   seconds in which nothing came; 0 is for ever. */
void *li_url_open(const char *url, const char *user_agent, int patience, int with_header, int follows_location,
                  int fails_on_error, int is_verbose);
void li_url_close(void *download);

/* Waits for at least one byte and answers how many came, or 0 once the transfer has ended or failed. */
int li_url_read(void *download, char *target, int size);
int li_url_would_wait(void *download);

/* The CURLcode that ended the transfer, or 0 while there are still bytes to read. */
int li_url_error(void *download);
char *li_url_error_message(void *download);
int li_url_status(void *download);

#endif

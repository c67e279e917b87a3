#include "url.h"
#include "console.h"
#include "core.h"
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#ifdef __has_include
#if !__has_include(<curl/curl.h>)
#define URL_LACKS_LIBCURL
#endif
#endif

/* The rest is left out without libcurl, so that this is the only error. */
#ifdef URL_LACKS_LIBCURL
#error "URL_INPUT_STREAM needs libcurl and its headers: install them (on Debian, libcurl4-openssl-dev)"
#else
#include <curl/curl.h>

/* The transfer pauses while this much is waiting to be read, so that memory does not grow with the body. */
#define URL_BACKLOG (256 * 1024)

struct url_download {
  CURLM *multi;
  CURL *easy;
  char *backlog; /* The bytes from `start` to `end` are waiting to be read. */
  size_t start, end, capacity;
  int is_paused, is_done, patience;
  CURLcode result;
  char message[CURL_ERROR_SIZE];
};

/* libcurl cannot pause a file: URL, which it reads in one go. */
static int url_can_pause(struct url_download *download) {
  char *scheme = NULL;
  curl_easy_getinfo(download->easy, CURLINFO_SCHEME, &scheme);
  return scheme != NULL && !curl_strequal(scheme, "file");
}

static size_t url_receive(char *bytes, size_t size, size_t count, void *context) {
  struct url_download *download = context;
  size_t length = size * count;
  if (length == 0) return 0;
  if (download->end >= URL_BACKLOG && url_can_pause(download)) {
    download->is_paused = 1;
    return CURL_WRITEFUNC_PAUSE;
  }
  if (download->end + length > download->capacity) {
    download->capacity = 2 * (download->end + length);
    download->backlog = realloc(download->backlog, download->capacity);
    if (download->backlog == NULL) li_fatal("memory", "no room for a download");
  }
  memcpy(download->backlog + download->end, bytes, length);
  download->end += length;
  return length;
}

static void url_finish(struct url_download *download, CURLcode result) {
  download->is_done = 1;
  download->result = result;
}

static int url_is_starved(const struct url_download *download) {
  return download->start == download->end && !download->is_done;
}

/* Takes what has arrived, without waiting. */
static void url_advance(struct url_download *download) {
  int running, queued;
  if (!url_is_starved(download)) return;
  download->start = download->end = 0;
  if (download->is_paused) {
    download->is_paused = 0; /* Resuming may call url_receive at once, which may pause again. */
    CURLcode resumed = curl_easy_pause(download->easy, CURLPAUSE_CONT);
    if (resumed != CURLE_OK) url_finish(download, resumed);
  }
  if (curl_multi_perform(download->multi, &running) != CURLM_OK) url_finish(download, CURLE_FAILED_INIT);
  CURLMsg *message = curl_multi_info_read(download->multi, &queued);
  if (message != NULL && message->msg == CURLMSG_DONE) url_finish(download, message->data.result);
}

static double url_seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

/* It changes whenever the server sends anything, even what gives no byte to read. */
static curl_off_t url_progress(struct url_download *download) {
  curl_off_t body = 0;
  long header = 0;
  curl_easy_getinfo(download->easy, CURLINFO_SIZE_DOWNLOAD_T, &body);
  curl_easy_getinfo(download->easy, CURLINFO_HEADER_SIZE, &header);
  return body + header;
}

/* libcurl's own time-outs would also count the time that the program takes between two reads. */
static void url_wait(struct url_download *download) {
  curl_off_t progress = -1;
  double quiet_since = 0;
  for (url_advance(download); url_is_starved(download); url_advance(download)) {
    li_flush_output();
    if (url_progress(download) != progress) {
      progress = url_progress(download);
      quiet_since = url_seconds();
    } else if (download->patience > 0 && url_seconds() - quiet_since >= download->patience) {
      snprintf(download->message, sizeof download->message, "Timed out: nothing came for %d s", download->patience);
      url_finish(download, CURLE_OPERATION_TIMEDOUT);
      return;
    }
    if (curl_multi_poll(download->multi, NULL, 0, 250, NULL) != CURLM_OK) url_finish(download, CURLE_FAILED_INIT);
  }
}

void *li_url_open(const char *url, const char *user_agent, int patience, int with_header, int follows_location,
                  int fails_on_error, int is_verbose) {
  struct url_download *download = calloc(1, sizeof *download);
  /* curl_easy_init makes the global initialisation, which is safe in a program of one thread. */
  if (download == NULL || (download->easy = curl_easy_init()) == NULL || (download->multi = curl_multi_init()) == NULL)
    li_fatal("io", "cannot start libcurl");
  CURL *easy = download->easy;
  download->patience = patience;
  curl_easy_setopt(easy, CURLOPT_URL, url);
  curl_easy_setopt(easy, CURLOPT_USERAGENT, user_agent);
  curl_easy_setopt(easy, CURLOPT_ACCEPT_ENCODING, ""); /* Every encoding that this libcurl can decode. */
  curl_easy_setopt(easy, CURLOPT_HEADER, (long)with_header);
  curl_easy_setopt(easy, CURLOPT_FOLLOWLOCATION, (long)follows_location);
  curl_easy_setopt(easy, CURLOPT_MAXREDIRS, 30L); /* Some versions set no limit. */
  curl_easy_setopt(easy, CURLOPT_FAILONERROR, (long)fails_on_error);
  curl_easy_setopt(easy, CURLOPT_VERBOSE, (long)is_verbose);
  curl_easy_setopt(easy, CURLOPT_ERRORBUFFER, download->message);
  curl_easy_setopt(easy, CURLOPT_WRITEFUNCTION, url_receive);
  curl_easy_setopt(easy, CURLOPT_WRITEDATA, download);
  if (curl_multi_add_handle(download->multi, easy) != CURLM_OK) url_finish(download, CURLE_FAILED_INIT);
  url_wait(download);
  return download;
}

void li_url_close(void *handle) {
  struct url_download *download = handle;
  curl_multi_remove_handle(download->multi, download->easy);
  curl_easy_cleanup(download->easy);
  curl_multi_cleanup(download->multi);
  free(download->backlog);
  free(download);
}

int li_url_read(void *handle, char *target, int size) {
  struct url_download *download = handle;
  url_wait(download);
  size_t count = download->end - download->start;
  if (count > (size_t)size) count = (size_t)size;
  if (count > 0) memcpy(target, download->backlog + download->start, count);
  download->start += count;
  return (int)count;
}

int li_url_would_wait(void *download) {
  url_advance(download);
  return url_is_starved(download);
}

int li_url_error(void *handle) {
  struct url_download *download = handle;
  return download->start == download->end ? (int)download->result : 0;
}

char *li_url_error_message(void *handle) {
  struct url_download *download = handle;
  /* libcurl does not fill the buffer for every failure. */
  return download->message[0] != '\0' ? download->message : (char *)curl_easy_strerror(download->result);
}

int li_url_status(void *handle) {
  long status = 0;
  curl_easy_getinfo(((struct url_download *)handle)->easy, CURLINFO_RESPONSE_CODE, &status);
  return (int)status;
}

#endif

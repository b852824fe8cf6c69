openapi: 3.1.0
info:
  title: Termin
  description: "Schedules work and assigns due dates. To try it, open a `solve` route,\
    \ pick an example and press *Execute*."
  version: "1"
servers:
- url: /
security:
- apiKey: []
tags:
- name: job-shop
  description: "When does each operation run, and on which machine, so that the orders\
    \ are on time?"
- name: projects
  description: What is the shortest schedule for these tasks with these resources?
- name: quotes
  description: "What is the earliest date we can promise this new order, given today's\
    \ plan?"
- name: jobs
  description: "Follow, cancel and delete the jobs that you have submitted."
- name: due-dates/common
  description: Which one due date do we offer for all these orders?
- name: due-dates/max-deviation
  description: Which linear rule predicts every completion most closely?
- name: due-dates/max-tardiness
  description: Which rule parameters balance long quotes against the worst delay?
- name: due-dates/on-time
  description: Which slack do we quote so that nothing is late and little waits in
    stock?
- name: due-dates/total-work
  description: Which multiple of the work content gives the least earliness and tardiness?
paths:
  /api/v1/quotes/solve:
    post:
      tags:
      - quotes
      summary: "Solve, and wait for the result"
      description: "Answers when the optimum is proved or the time limit, at most\
        \ 60 s, is over. Every status of the result is a 200."
      operationId: solveQuotes
      parameters:
      - name: format
        in: query
        description: "The body's format, if it cannot be told from the content."
        schema:
          type: string
          enum:
          - json
      - name: mode
        in: query
        description: Replaces the body's `mode`.
        schema:
          type: string
          description: "`KEEP_PLAN` (default) moves nothing. `RESEQUENCE` may move\
            \ what is not pinned, but no order ends after the later of its `due` and\
            \ its planned end."
          enum:
          - KEEP_PLAN
          - RESEQUENCE
      - name: timeLimitSeconds
        in: query
        description: Replaces the body's `timeLimitSeconds`.
        schema:
          type: number
          format: double
          description: "Wall time of the solve, which ends sooner once the optimum\
            \ is proved. At most 60 for `solve`. Default 10."
          exclusiveMinimum: 0
          maximum: 86400
      - name: method
        in: query
        description: Replaces the body's `method`.
        schema:
          type: string
          description: Forces one method; a 422 gives the reason if it cannot take
            the request. Default `AUTO`.
          enum:
          - AUTO
          - BRANCH_AND_BOUND
          - LOCAL_SEARCH
          - GEOMETRIC_DP
          - CP_SAT
      - name: threads
        in: query
        description: Replaces the body's `threads`.
        schema:
          type: integer
          format: int32
          description: "The most threads to use. Default: as many as the service grants."
          minimum: 1
      - name: seed
        in: query
        description: Replaces the body's `seed`.
        schema:
          type: integer
          format: int64
          description: The seed of every random choice. Default 0.
      - name: workLimit
        in: query
        description: Replaces the body's `workLimit`.
        schema:
          type: integer
          format: int64
          description: "The most search steps (moves, nodes). With one thread and\
            \ a work limit that ends the search, the schedule repeats exactly."
          minimum: 1
      - name: callbackUrl
        in: query
        description: Replaces the body's `callbackUrl`.
        schema:
          type: string
          description: "Jobs only: gets the job by POST when it ends. Its host must\
            \ be on the operator's allow list."
      - name: maxMoves
        in: query
        description: Replaces the body's `maxMoves`.
        schema:
          type: integer
          format: int32
          description: "With `RESEQUENCE`: the most planned operations that may move.\
            \ Default: no limit."
          minimum: 0
      - name: csvStyle
        in: query
        description: "For a CSV result: `COMMA` (default) with decimal points, or\
          \ `SEMICOLON` with decimal commas."
        schema:
          type: string
          enum:
          - COMMA
          - SEMICOLON
      - name: width
        in: query
        description: "For an SVG result: its width in pixels. A wider chart has a\
          \ finer axis and more labels. Default: 1200, or up to 4000 if it is crowded."
        schema:
          type: integer
          format: int32
          maximum: 100000
          minimum: 320
      requestBody:
        description: "The request, or a file that stands for it."
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/QuoteRequest"
            examples:
              "1-next-free-slot":
                value:
                  shop:
                    timeline:
                      start: 2027-01-08T06:00
                      zone: Europe/Warsaw
                      unit: HOURS
                    calendars:
                    - id: days
                      shifts:
                      - days:
                        - MONDAY
                        - TUESDAY
                        - WEDNESDAY
                        - THURSDAY
                        from: 06:00
                        to: 14:00
                      - days:
                        - FRIDAY
                        from: 06:00
                        to: 12:00
                    machines:
                    - id: laser
                      calendar: days
                    - id: paint
                      calendar: days
                      setups:
                      - from: white
                        to: red
                        duration: 1
                      - from: red
                        to: white
                        duration: 3
                    orders:
                    - id: railing
                      dueAt: 2027-01-08T12:00
                      operations:
                      - id: cut
                        machine: laser
                        duration: 2
                        plannedStartAt: 2027-01-08T06:00
                        pinned: true
                      - id: coat
                        machine: paint
                        duration: 3
                        family: white
                        plannedStartAt: 2027-01-08T08:00
                    - id: gate
                      dueAt: 2027-01-13T14:00
                      operations:
                      - id: cut
                        machine: laser
                        duration: 5
                        plannedStartAt: 2027-01-08T08:00
                      - id: coat
                        machine: paint
                        duration: 3
                        family: red
                        plannedStartAt: 2027-01-11T07:00
                    - id: brackets
                      dueAt: 2027-01-15T12:00
                      operations:
                      - id: cut
                        machine: laser
                        duration: 4
                        plannedStartAt: 2027-01-13T06:00
                  enquiry:
                    id: balcony
                    operations:
                    - id: cut
                      machine: laser
                      duration: 2
                    - id: coat
                      machine: paint
                      duration: 2
                      family: white
                  mode: KEEP_PLAN
              "2-rush-order":
                value:
                  shop:
                    timeline:
                      start: 2027-01-08T06:00
                      zone: Europe/Warsaw
                      unit: HOURS
                    calendars:
                    - id: days
                      shifts:
                      - days:
                        - MONDAY
                        - TUESDAY
                        - WEDNESDAY
                        - THURSDAY
                        from: 06:00
                        to: 14:00
                      - days:
                        - FRIDAY
                        from: 06:00
                        to: 12:00
                    machines:
                    - id: laser
                      calendar: days
                    - id: paint
                      calendar: days
                      setups:
                      - from: white
                        to: red
                        duration: 1
                      - from: red
                        to: white
                        duration: 3
                    orders:
                    - id: railing
                      dueAt: 2027-01-08T12:00
                      operations:
                      - id: cut
                        machine: laser
                        duration: 2
                        plannedStartAt: 2027-01-08T06:00
                        pinned: true
                      - id: coat
                        machine: paint
                        duration: 3
                        family: white
                        plannedStartAt: 2027-01-08T08:00
                    - id: gate
                      dueAt: 2027-01-13T14:00
                      operations:
                      - id: cut
                        machine: laser
                        duration: 5
                        plannedStartAt: 2027-01-08T08:00
                      - id: coat
                        machine: paint
                        duration: 3
                        family: red
                        plannedStartAt: 2027-01-11T07:00
                    - id: brackets
                      dueAt: 2027-01-15T12:00
                      operations:
                      - id: cut
                        machine: laser
                        duration: 4
                        plannedStartAt: 2027-01-13T06:00
                  enquiry:
                    id: balcony
                    operations:
                    - id: cut
                      machine: laser
                      duration: 2
                    - id: coat
                      machine: paint
                      duration: 2
                      family: white
                  mode: RESEQUENCE
              "3-conflicting-deadline":
                value:
                  shop:
                    timeline:
                      start: 2027-01-08T06:00
                      zone: Europe/Warsaw
                      unit: HOURS
                    calendars:
                    - id: days
                      shifts:
                      - days:
                        - MONDAY
                        - TUESDAY
                        - WEDNESDAY
                        - THURSDAY
                        from: 06:00
                        to: 14:00
                      - days:
                        - FRIDAY
                        from: 06:00
                        to: 12:00
                    machines:
                    - id: laser
                      calendar: days
                    - id: paint
                      calendar: days
                      setups:
                      - from: white
                        to: red
                        duration: 1
                      - from: red
                        to: white
                        duration: 3
                    orders:
                    - id: railing
                      dueAt: 2027-01-08T12:00
                      operations:
                      - id: cut
                        machine: laser
                        duration: 2
                        plannedStartAt: 2027-01-08T06:00
                        pinned: true
                      - id: coat
                        machine: paint
                        duration: 3
                        family: white
                        plannedStartAt: 2027-01-08T08:00
                    - id: gate
                      dueAt: 2027-01-13T14:00
                      operations:
                      - id: cut
                        machine: laser
                        duration: 5
                        plannedStartAt: 2027-01-08T08:00
                      - id: coat
                        machine: paint
                        duration: 3
                        family: red
                        plannedStartAt: 2027-01-11T07:00
                    - id: brackets
                      dueAt: 2027-01-15T12:00
                      operations:
                      - id: cut
                        machine: laser
                        duration: 4
                        plannedStartAt: 2027-01-13T06:00
                  enquiry:
                    id: balcony
                    deadlineAt: 2027-01-11T12:00
                    operations:
                    - id: cut
                      machine: laser
                      duration: 2
                    - id: coat
                      machine: paint
                      duration: 2
                      family: white
                  mode: KEEP_PLAN
              "4-with-a-sub-assembly":
                value:
                  shop:
                    machines:
                    - id: saw
                    - id: mill
                    - id: bench
                    orders:
                    - id: shelf
                      due: 30
                      operations:
                      - id: cut
                        machine: saw
                        duration: 3
                        plannedStart: 0
                      - id: fit
                        machine: bench
                        duration: 5
                        plannedStart: 3
                    precedences:
                    - before:
                        order: hinges
                      after:
                        order: door
                        operation: fit
                  enquiries:
                  - id: hinges
                    operations:
                    - id: mill
                      machine: mill
                      duration: 9
                  - id: door
                    operations:
                    - id: cut
                      machine: saw
                      duration: 4
                    - id: fit
                      machine: bench
                      duration: 2
          text/plain:
            schema:
              type: string
            example: |
              {
                "shop": {
                  "machines": [{"id": "saw"}, {"id": "mill"}, {"id": "bench"}],
                  "orders": [
                    {"id": "shelf", "due": 30, "operations": [
                      {"id": "cut", "machine": "saw", "duration": 3, "plannedStart": 0},
                      {"id": "fit", "machine": "bench", "duration": 5, "plannedStart": 3}]}
                  ],
                  "precedences": [{"before": {"order": "hinges"}, "after": {"order": "door", "operation": "fit"}}]
                },
                "enquiries": [
                  {"id": "hinges", "operations": [{"id": "mill", "machine": "mill", "duration": 9}]},
                  {"id": "door", "operations": [
                    {"id": "cut", "machine": "saw", "duration": 4},
                    {"id": "fit", "machine": "bench", "duration": 2}]}
                ]
              }
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/FileUpload"
        required: true
      responses:
        "200":
          description: "The result, in the form that `Accept` asks for. Without a\
            \ schedule, each form gives the status and the conflict."
          headers:
            Termin-Status:
              description: The result's `status`.
              schema:
                type: string
            Content-Disposition:
              description: "A file name, except for JSON."
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/QuoteResult"
            text/csv:
              schema:
                type: string
                format: binary
                description: "The schedule's rows, in UTF-8."
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
                description: "The schedule, a summary and details."
            image/svg+xml:
              schema:
                type: string
                format: binary
                description: A Gantt chart.
        "400":
          description: The body cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "413":
          description: The body is past a size limit.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "415":
          description: The route does not take this content type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: The request is wrong; `errors` has all its faults.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "406":
          description: '`Accept` allows none of the forms.'
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/quotes/jobs:
    post:
      tags:
      - quotes
      summary: "Submit a job, and come back for the result"
      description: Answers once the job is safely stored. The time limit may be up
        to 24 hours.
      operationId: submitQuotes
      parameters:
      - name: format
        in: query
        description: "The body's format, if it cannot be told from the content."
        schema:
          type: string
          enum:
          - json
      - name: mode
        in: query
        description: Replaces the body's `mode`.
        schema:
          type: string
          description: "`KEEP_PLAN` (default) moves nothing. `RESEQUENCE` may move\
            \ what is not pinned, but no order ends after the later of its `due` and\
            \ its planned end."
          enum:
          - KEEP_PLAN
          - RESEQUENCE
      - name: timeLimitSeconds
        in: query
        description: Replaces the body's `timeLimitSeconds`.
        schema:
          type: number
          format: double
          description: "Wall time of the solve, which ends sooner once the optimum\
            \ is proved. At most 60 for `solve`. Default 10."
          exclusiveMinimum: 0
          maximum: 86400
      - name: method
        in: query
        description: Replaces the body's `method`.
        schema:
          type: string
          description: Forces one method; a 422 gives the reason if it cannot take
            the request. Default `AUTO`.
          enum:
          - AUTO
          - BRANCH_AND_BOUND
          - LOCAL_SEARCH
          - GEOMETRIC_DP
          - CP_SAT
      - name: threads
        in: query
        description: Replaces the body's `threads`.
        schema:
          type: integer
          format: int32
          description: "The most threads to use. Default: as many as the service grants."
          minimum: 1
      - name: seed
        in: query
        description: Replaces the body's `seed`.
        schema:
          type: integer
          format: int64
          description: The seed of every random choice. Default 0.
      - name: workLimit
        in: query
        description: Replaces the body's `workLimit`.
        schema:
          type: integer
          format: int64
          description: "The most search steps (moves, nodes). With one thread and\
            \ a work limit that ends the search, the schedule repeats exactly."
          minimum: 1
      - name: callbackUrl
        in: query
        description: Replaces the body's `callbackUrl`.
        schema:
          type: string
          description: "Jobs only: gets the job by POST when it ends. Its host must\
            \ be on the operator's allow list."
      - name: maxMoves
        in: query
        description: Replaces the body's `maxMoves`.
        schema:
          type: integer
          format: int32
          description: "With `RESEQUENCE`: the most planned operations that may move.\
            \ Default: no limit."
          minimum: 0
      - name: Idempotency-Key
        in: header
        description: "Makes a retry safe: the same key and request give the first\
          \ job again. With another request it is a 422."
        required: false
        schema:
          type: string
          maxLength: 255
          minLength: 1
      requestBody:
        description: "The request, or a file that stands for it."
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/QuoteRequest"
            examples:
              "1-next-free-slot":
                value:
                  shop:
                    timeline:
                      start: 2027-01-08T06:00
                      zone: Europe/Warsaw
                      unit: HOURS
                    calendars:
                    - id: days
                      shifts:
                      - days:
                        - MONDAY
                        - TUESDAY
                        - WEDNESDAY
                        - THURSDAY
                        from: 06:00
                        to: 14:00
                      - days:
                        - FRIDAY
                        from: 06:00
                        to: 12:00
                    machines:
                    - id: laser
                      calendar: days
                    - id: paint
                      calendar: days
                      setups:
                      - from: white
                        to: red
                        duration: 1
                      - from: red
                        to: white
                        duration: 3
                    orders:
                    - id: railing
                      dueAt: 2027-01-08T12:00
                      operations:
                      - id: cut
                        machine: laser
                        duration: 2
                        plannedStartAt: 2027-01-08T06:00
                        pinned: true
                      - id: coat
                        machine: paint
                        duration: 3
                        family: white
                        plannedStartAt: 2027-01-08T08:00
                    - id: gate
                      dueAt: 2027-01-13T14:00
                      operations:
                      - id: cut
                        machine: laser
                        duration: 5
                        plannedStartAt: 2027-01-08T08:00
                      - id: coat
                        machine: paint
                        duration: 3
                        family: red
                        plannedStartAt: 2027-01-11T07:00
                    - id: brackets
                      dueAt: 2027-01-15T12:00
                      operations:
                      - id: cut
                        machine: laser
                        duration: 4
                        plannedStartAt: 2027-01-13T06:00
                  enquiry:
                    id: balcony
                    operations:
                    - id: cut
                      machine: laser
                      duration: 2
                    - id: coat
                      machine: paint
                      duration: 2
                      family: white
                  mode: KEEP_PLAN
              "2-rush-order":
                value:
                  shop:
                    timeline:
                      start: 2027-01-08T06:00
                      zone: Europe/Warsaw
                      unit: HOURS
                    calendars:
                    - id: days
                      shifts:
                      - days:
                        - MONDAY
                        - TUESDAY
                        - WEDNESDAY
                        - THURSDAY
                        from: 06:00
                        to: 14:00
                      - days:
                        - FRIDAY
                        from: 06:00
                        to: 12:00
                    machines:
                    - id: laser
                      calendar: days
                    - id: paint
                      calendar: days
                      setups:
                      - from: white
                        to: red
                        duration: 1
                      - from: red
                        to: white
                        duration: 3
                    orders:
                    - id: railing
                      dueAt: 2027-01-08T12:00
                      operations:
                      - id: cut
                        machine: laser
                        duration: 2
                        plannedStartAt: 2027-01-08T06:00
                        pinned: true
                      - id: coat
                        machine: paint
                        duration: 3
                        family: white
                        plannedStartAt: 2027-01-08T08:00
                    - id: gate
                      dueAt: 2027-01-13T14:00
                      operations:
                      - id: cut
                        machine: laser
                        duration: 5
                        plannedStartAt: 2027-01-08T08:00
                      - id: coat
                        machine: paint
                        duration: 3
                        family: red
                        plannedStartAt: 2027-01-11T07:00
                    - id: brackets
                      dueAt: 2027-01-15T12:00
                      operations:
                      - id: cut
                        machine: laser
                        duration: 4
                        plannedStartAt: 2027-01-13T06:00
                  enquiry:
                    id: balcony
                    operations:
                    - id: cut
                      machine: laser
                      duration: 2
                    - id: coat
                      machine: paint
                      duration: 2
                      family: white
                  mode: RESEQUENCE
              "3-conflicting-deadline":
                value:
                  shop:
                    timeline:
                      start: 2027-01-08T06:00
                      zone: Europe/Warsaw
                      unit: HOURS
                    calendars:
                    - id: days
                      shifts:
                      - days:
                        - MONDAY
                        - TUESDAY
                        - WEDNESDAY
                        - THURSDAY
                        from: 06:00
                        to: 14:00
                      - days:
                        - FRIDAY
                        from: 06:00
                        to: 12:00
                    machines:
                    - id: laser
                      calendar: days
                    - id: paint
                      calendar: days
                      setups:
                      - from: white
                        to: red
                        duration: 1
                      - from: red
                        to: white
                        duration: 3
                    orders:
                    - id: railing
                      dueAt: 2027-01-08T12:00
                      operations:
                      - id: cut
                        machine: laser
                        duration: 2
                        plannedStartAt: 2027-01-08T06:00
                        pinned: true
                      - id: coat
                        machine: paint
                        duration: 3
                        family: white
                        plannedStartAt: 2027-01-08T08:00
                    - id: gate
                      dueAt: 2027-01-13T14:00
                      operations:
                      - id: cut
                        machine: laser
                        duration: 5
                        plannedStartAt: 2027-01-08T08:00
                      - id: coat
                        machine: paint
                        duration: 3
                        family: red
                        plannedStartAt: 2027-01-11T07:00
                    - id: brackets
                      dueAt: 2027-01-15T12:00
                      operations:
                      - id: cut
                        machine: laser
                        duration: 4
                        plannedStartAt: 2027-01-13T06:00
                  enquiry:
                    id: balcony
                    deadlineAt: 2027-01-11T12:00
                    operations:
                    - id: cut
                      machine: laser
                      duration: 2
                    - id: coat
                      machine: paint
                      duration: 2
                      family: white
                  mode: KEEP_PLAN
              "4-with-a-sub-assembly":
                value:
                  shop:
                    machines:
                    - id: saw
                    - id: mill
                    - id: bench
                    orders:
                    - id: shelf
                      due: 30
                      operations:
                      - id: cut
                        machine: saw
                        duration: 3
                        plannedStart: 0
                      - id: fit
                        machine: bench
                        duration: 5
                        plannedStart: 3
                    precedences:
                    - before:
                        order: hinges
                      after:
                        order: door
                        operation: fit
                  enquiries:
                  - id: hinges
                    operations:
                    - id: mill
                      machine: mill
                      duration: 9
                  - id: door
                    operations:
                    - id: cut
                      machine: saw
                      duration: 4
                    - id: fit
                      machine: bench
                      duration: 2
          text/plain:
            schema:
              type: string
            example: |
              {
                "shop": {
                  "machines": [{"id": "saw"}, {"id": "mill"}, {"id": "bench"}],
                  "orders": [
                    {"id": "shelf", "due": 30, "operations": [
                      {"id": "cut", "machine": "saw", "duration": 3, "plannedStart": 0},
                      {"id": "fit", "machine": "bench", "duration": 5, "plannedStart": 3}]}
                  ],
                  "precedences": [{"before": {"order": "hinges"}, "after": {"order": "door", "operation": "fit"}}]
                },
                "enquiries": [
                  {"id": "hinges", "operations": [{"id": "mill", "machine": "mill", "duration": 9}]},
                  {"id": "door", "operations": [
                    {"id": "cut", "machine": "saw", "duration": 4},
                    {"id": "fit", "machine": "bench", "duration": 2}]}
                ]
              }
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/FileUpload"
        required: true
      responses:
        "202":
          description: The job.
          headers:
            Location:
              description: The job's path.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "400":
          description: The body cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "413":
          description: The body is past a size limit.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "415":
          description: The route does not take this content type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: The request is wrong; `errors` has all its faults.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The queue or the service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "503":
          description: The job database is away.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/quotes/convert:
    post:
      tags:
      - quotes
      summary: Convert a file to a request
      description: "Gives the JSON request that the file and the query parameters\
        \ stand for, after checking it."
      operationId: convertQuotes
      parameters:
      - name: format
        in: query
        description: "The body's format, if it cannot be told from the content."
        schema:
          type: string
          enum:
          - json
      - name: mode
        in: query
        description: Replaces the body's `mode`.
        schema:
          type: string
          description: "`KEEP_PLAN` (default) moves nothing. `RESEQUENCE` may move\
            \ what is not pinned, but no order ends after the later of its `due` and\
            \ its planned end."
          enum:
          - KEEP_PLAN
          - RESEQUENCE
      - name: timeLimitSeconds
        in: query
        description: Replaces the body's `timeLimitSeconds`.
        schema:
          type: number
          format: double
          description: "Wall time of the solve, which ends sooner once the optimum\
            \ is proved. At most 60 for `solve`. Default 10."
          exclusiveMinimum: 0
          maximum: 86400
      - name: method
        in: query
        description: Replaces the body's `method`.
        schema:
          type: string
          description: Forces one method; a 422 gives the reason if it cannot take
            the request. Default `AUTO`.
          enum:
          - AUTO
          - BRANCH_AND_BOUND
          - LOCAL_SEARCH
          - GEOMETRIC_DP
          - CP_SAT
      - name: threads
        in: query
        description: Replaces the body's `threads`.
        schema:
          type: integer
          format: int32
          description: "The most threads to use. Default: as many as the service grants."
          minimum: 1
      - name: seed
        in: query
        description: Replaces the body's `seed`.
        schema:
          type: integer
          format: int64
          description: The seed of every random choice. Default 0.
      - name: workLimit
        in: query
        description: Replaces the body's `workLimit`.
        schema:
          type: integer
          format: int64
          description: "The most search steps (moves, nodes). With one thread and\
            \ a work limit that ends the search, the schedule repeats exactly."
          minimum: 1
      - name: callbackUrl
        in: query
        description: Replaces the body's `callbackUrl`.
        schema:
          type: string
          description: "Jobs only: gets the job by POST when it ends. Its host must\
            \ be on the operator's allow list."
      - name: maxMoves
        in: query
        description: Replaces the body's `maxMoves`.
        schema:
          type: integer
          format: int32
          description: "With `RESEQUENCE`: the most planned operations that may move.\
            \ Default: no limit."
          minimum: 0
      requestBody:
        description: "The request, or a file that stands for it."
        content:
          text/plain:
            schema:
              type: string
            example: |
              {
                "shop": {
                  "machines": [{"id": "saw"}, {"id": "mill"}, {"id": "bench"}],
                  "orders": [
                    {"id": "shelf", "due": 30, "operations": [
                      {"id": "cut", "machine": "saw", "duration": 3, "plannedStart": 0},
                      {"id": "fit", "machine": "bench", "duration": 5, "plannedStart": 3}]}
                  ],
                  "precedences": [{"before": {"order": "hinges"}, "after": {"order": "door", "operation": "fit"}}]
                },
                "enquiries": [
                  {"id": "hinges", "operations": [{"id": "mill", "machine": "mill", "duration": 9}]},
                  {"id": "door", "operations": [
                    {"id": "cut", "machine": "saw", "duration": 4},
                    {"id": "fit", "machine": "bench", "duration": 2}]}
                ]
              }
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/FileUpload"
          multipart/form-data; charset=utf-8:
            schema:
              $ref: "#/components/schemas/FileUpload"
        required: true
      responses:
        "200":
          description: The request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/QuoteRequest"
        "400":
          description: The body cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "413":
          description: The body is past a size limit.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "415":
          description: The route does not take this content type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: The request is wrong; `errors` has all its faults.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/projects/solve:
    post:
      tags:
      - projects
      summary: "Solve, and wait for the result"
      description: "Answers when the optimum is proved or the time limit, at most\
        \ 60 s, is over. Every status of the result is a 200."
      operationId: solveProjects
      parameters:
      - name: format
        in: query
        description: "The body's format, if it cannot be told from the content."
        schema:
          type: string
          enum:
          - json
          - psplib
          - progen-max
          - patterson
          - csv
          - xlsx
          - mspdi
      - name: objective
        in: query
        description: Replaces the body's `objective`.
        schema:
          type: string
          description: What to minimise. Default `MAKESPAN`.
          enum:
          - MAX_PENALTY
          - TOTAL_PENALTY
          - TOTAL_COST
          - MAKESPAN
          - MAX_LATENESS
      - name: timeStep
        in: query
        description: Replaces the body's `timeStep`.
        schema:
          type: number
          format: double
          description: "Starts are multiples of it; 0 means continuous time. Default:\
            \ the largest of 1, 0.1, 0.01 and 0.001 that fits every time. If none\
            \ does, then with a `timeline` the largest of a minute, a second and a\
            \ millisecond that does."
          minimum: 0
      - name: placement
        in: query
        description: Replaces the body's `placement`.
        schema:
          type: string
          description: "Where work goes that has room to spare. `EARLY` (default)\
            \ starts it as soon as it can. `LATE` starts it as late as it can without\
            \ passing a due date, or the makespan where there is none."
          enum:
          - EARLY
          - LATE
      - name: timeline.start
        in: query
        description: Replaces the body's `timeline.start`.
        schema:
          type: string
          description: "The date and time of time 0, such as `2027-01-04T06:00`. Nothing\
            \ starts before it."
      - name: timeline.zone
        in: query
        description: Replaces the body's `timeline.zone`.
        schema:
          type: string
          description: "The zone of shifts, of results and of date-times without an\
            \ offset: an IANA name such as `Europe/Warsaw`, or a fixed offset such\
            \ as `+01:00`. Default: the offset of `start`, or else UTC with a warning."
      - name: timeline.unit
        in: query
        description: Replaces the body's `timeline.unit`.
        schema:
          type: string
          description: "The unit of all times and durations. It is elapsed time: a\
            \ day is always 24 hours."
          enum:
          - SECONDS
          - MINUTES
          - HOURS
          - DAYS
      - name: timeline.workdayHours
        in: query
        description: Replaces the body's `timeline.workdayHours`.
        schema:
          type: number
          format: double
          description: "With the unit `DAYS`: how many working hours a duration or\
            \ setup of 1 is. Default 24. Lags, points in time and results stay in\
            \ days of 24 hours."
          maximum: 24
      - name: timeline.dateOnlyDue
        in: query
        description: Replaces the body's `timeline.dateOnlyDue`.
        schema:
          type: string
          description: What a due date or deadline without a time of day means. Default
            `START_OF_DAY`.
          enum:
          - START_OF_DAY
          - END_OF_DAY
      - name: timeLimitSeconds
        in: query
        description: Replaces the body's `timeLimitSeconds`.
        schema:
          type: number
          format: double
          description: "Wall time of the solve, which ends sooner once the optimum\
            \ is proved. At most 60 for `solve`. Default 10."
          exclusiveMinimum: 0
          maximum: 86400
      - name: method
        in: query
        description: Replaces the body's `method`.
        schema:
          type: string
          description: Forces one method; a 422 gives the reason if it cannot take
            the request. Default `AUTO`.
          enum:
          - AUTO
          - GEOMETRIC_DP
          - LOCAL_SEARCH
          - CP_SAT
      - name: threads
        in: query
        description: Replaces the body's `threads`.
        schema:
          type: integer
          format: int32
          description: "The most threads to use. Default: as many as the service grants."
          minimum: 1
      - name: seed
        in: query
        description: Replaces the body's `seed`.
        schema:
          type: integer
          format: int64
          description: The seed of every random choice. Default 0.
      - name: workLimit
        in: query
        description: Replaces the body's `workLimit`.
        schema:
          type: integer
          format: int64
          description: "The most search steps (moves, nodes). With one thread and\
            \ a work limit that ends the search, the schedule repeats exactly."
          minimum: 1
      - name: callbackUrl
        in: query
        description: Replaces the body's `callbackUrl`.
        schema:
          type: string
          description: "Jobs only: gets the job by POST when it ends. Its host must\
            \ be on the operator's allow list."
      - name: now
        in: query
        description: Replaces the body's `now`.
        schema:
          type: number
          format: double
          description: Nothing that has not begun starts before it. Default 0.
      - name: nowAt
        in: query
        description: Replaces the body's `nowAt`.
        schema:
          type: string
          description: '`now` as a date-time.'
      - name: frozenUntil
        in: query
        description: Replaces the body's `frozenUntil`.
        schema:
          type: number
          format: double
          description: "Work that is planned to start before it stays, as if pinned.\
            \ Where that has become impossible it moves, with a warning."
      - name: frozenUntilAt
        in: query
        description: Replaces the body's `frozenUntilAt`.
        schema:
          type: string
          description: '`frozenUntil` as a date-time.'
      - name: csvStyle
        in: query
        description: "For a CSV result: `COMMA` (default) with decimal points, or\
          \ `SEMICOLON` with decimal commas."
        schema:
          type: string
          enum:
          - COMMA
          - SEMICOLON
      - name: width
        in: query
        description: "For an SVG result: its width in pixels. A wider chart has a\
          \ finer axis and more labels. Default: 1200, or up to 4000 if it is crowded."
        schema:
          type: integer
          format: int32
          maximum: 100000
          minimum: 320
      - name: dateOrder
        in: query
        description: "For a table: how to read 03/04/2027."
        schema:
          type: string
          enum:
          - DMY
          - MDY
          - YMD
      - name: decimal
        in: query
        description: "For a table: its decimal mark."
        schema:
          type: string
          enum:
          - POINT
          - COMMA
      - name: encoding
        in: query
        description: "For a table: its code page, such as `windows-1250`."
        schema:
          type: string
      - name: sheet
        in: query
        description: "For a table: the name of the workbook's sheet."
        schema:
          type: string
      - name: capacity
        in: query
        description: "For a table: which columns are resources, and how much there\
          \ is: `crew:4,crane:1`."
        schema:
          type: string
      - name: column
        in: query
        description: "For a table: what a column is, as `heading:field`. `heading:`\
          \ ignores it, and `sheet!heading:field` is for one sheet."
        schema:
          type: array
          items:
            type: string
      requestBody:
        description: "The request, or a file that stands for it."
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ProjectRequest"
            examples:
              "1-garage":
                value:
                  resources:
                  - id: crew
                    capacity: 4
                  - id: crane
                    capacity: 1
                  tasks:
                  - id: dig
                    duration: 3
                    demands:
                      crew: 2
                  - id: drains
                    duration: 2
                    demands:
                      crew: 2
                  - id: pour
                    duration: 2
                    demands:
                      crew: 3
                    predecessors:
                    - dig
                    - drains
                  - id: unload
                    duration: 1
                    demands:
                      crew: 2
                      crane: 1
                    release: 4
                  - id: walls
                    duration: 4
                    demands:
                      crew: 3
                    predecessors:
                    - pour
                    - unload
                  - id: drive
                    duration: 5
                    demands:
                      crew: 1
                    predecessors:
                    - drains
                  - id: roof
                    duration: 2
                    demands:
                      crew: 2
                      crane: 1
                    predecessors:
                    - walls
                  - id: handover
                    duration: 0
                    predecessors:
                    - roof
                    - drive
                    deadline: 15
              "2-line-overhaul":
                value:
                  timeline:
                    start: 2027-03-22T00:00
                    zone: Europe/Warsaw
                    unit: HOURS
                  calendar:
                    shifts:
                    - days:
                      - MONDAY
                      - TUESDAY
                      - WEDNESDAY
                      - THURSDAY
                      from: 07:00
                      to: 15:00
                    - days:
                      - FRIDAY
                      from: 07:00
                      to: 13:00
                    holidays:
                    - 2027-03-29
                  resources:
                  - id: fitters
                    capacity: 3
                    downtime:
                    - fromAt: 2027-03-24T00:00
                      toAt: 2027-03-26T00:00
                      amount: 1
                  - id: electricians
                    capacity: 1
                  - id: crane
                    capacity: 1
                    downtime:
                    - fromAt: 2027-03-23T07:00
                      toAt: 2027-03-23T12:00
                  tasks:
                  - id: isolate
                    duration: 3
                    demands:
                      electricians: 1
                    plannedStartAt: 2027-03-22T07:00
                    pinned: true
                  - id: strip guards
                    duration: 4
                    demands:
                      fitters: 2
                    predecessors:
                    - isolate
                    plannedStartAt: 2027-03-22T10:00
                  - id: lift gearbox
                    duration: 4
                    demands:
                      fitters: 2
                      crane: 1
                    predecessors:
                    - strip guards
                  - id: bearings arrive
                    duration: 0
                    releaseAt: 2027-03-23T18:00
                  - id: rebuild gearbox
                    duration: 14
                    demands:
                      fitters: 2
                    predecessors:
                    - lift gearbox
                    - bearings arrive
                  - id: change belts
                    duration: 10
                    demands:
                      fitters: 1
                    predecessors:
                    - strip guards
                  - id: rewire
                    duration: 16
                    demands:
                      electricians: 1
                    predecessors:
                    - isolate
                  - id: refit
                    duration: 6
                    demands:
                      fitters: 3
                      crane: 1
                    predecessors:
                    - rebuild gearbox
                  - id: trial run
                    duration: 4
                    demands:
                      fitters: 1
                      electricians: 1
                    predecessors:
                    - refit
                    - change belts
                    - rewire
                  - id: handover
                    duration: 0
                    predecessors:
                    - trial run
                    deadlineAt: 2027-04-01T12:00
              "3-building-site":
                value:
                  timeline:
                    start: 2027-04-05T07:00
                    zone: Europe/Warsaw
                    unit: HOURS
                  options:
                    timeLimitSeconds: 2
                  calendar:
                    shifts:
                    - days:
                      - MONDAY
                      - TUESDAY
                      - WEDNESDAY
                      - THURSDAY
                      - FRIDAY
                      from: 07:00
                      to: 15:00
                    holidays:
                    - 2027-05-03
                    exceptions:
                    - date: 2027-04-17
                      shifts:
                      - from: 07:00
                        to: 13:00
                  calendars:
                  - id: four-days
                    shifts:
                    - days:
                      - MONDAY
                      - TUESDAY
                      - WEDNESDAY
                      - THURSDAY
                      from: 07:00
                      to: 15:00
                  - id: inspections
                    shifts:
                    - days:
                      - TUESDAY
                      - THURSDAY
                      from: 09:00
                      to: 13:00
                  resources:
                  - id: builders
                    capacity: 4
                  - id: carpenters
                    capacity: 2
                    calendar: four-days
                  - id: electrician
                    leave:
                    - fromAt: 2027-05-10T00:00
                      toAt: 2027-05-12T00:00
                  - id: excavator
                  materials:
                  - id: pallets-of-bricks
                    stock: 6
                    arrivals:
                    - timeAt: 2027-04-21T09:00
                      amount: 10
                  - id: overtime-budget
                    stock: 3000
                  tasks:
                  - id: dig
                    name: Dig the foundations
                    duration: 24
                    demands:
                      builders: 2
                      excavator: 1
                  - id: drains
                    name: Lay the drains
                    duration: 24
                    demands:
                      builders: 2
                  - id: forms
                    name: Build the formwork
                    duration: 16
                    predecessors:
                    - dig
                    demands:
                      carpenters: 2
                  - id: inspect
                    name: Inspect the formwork
                    duration: 2
                    predecessors:
                    - forms
                    - drains
                    calendar: inspections
                    pausable: false
                  - id: pour
                    name: Pour the slab
                    duration: 6
                    predecessors:
                    - inspect
                    demands:
                      builders: 4
                    pausable: false
                  - id: cure
                    name: Let the slab cure
                    duration: 72
                    predecessors:
                    - pour
                    elapsed: true
                  - id: lower-walls
                    name: Raise the ground floor
                    predecessors:
                    - cure
                    consumes:
                      pallets-of-bricks: 6
                    modes:
                    - id: usual
                      duration: 48
                      demands:
                        builders: 3
                    - id: with-help
                      duration: 32
                      demands:
                        builders: 4
                      consumes:
                        overtime-budget: 2000
                      cost: 2000
                  - id: upper-walls
                    name: Raise the upper floor
                    predecessors:
                    - lower-walls
                    consumes:
                      pallets-of-bricks: 8
                    modes:
                    - id: usual
                      duration: 56
                      demands:
                        builders: 3
                    - id: with-help
                      duration: 32
                      demands:
                        builders: 4
                      consumes:
                        overtime-budget: 2500
                      cost: 2500
                  - id: roof
                    name: Frame and cover the roof
                    duration: 40
                    predecessors:
                    - upper-walls
                    demands:
                      carpenters: 2
                    dueAt: 2027-05-21T15:00
                  - id: wiring
                    name: Run the wiring
                    duration: 40
                    predecessors:
                    - lower-walls
                    demands:
                      electrician: 1
                  - id: plaster
                    name: Plaster the walls
                    duration: 48
                    predecessors:
                    - upper-walls
                    demands:
                      builders: 2
                  - id: handover
                    name: Hand over
                    duration: 0
                    predecessors:
                    - roof
                    - plaster
                  links:
                  - before: dig
                    after: drains
                    type: START_START
                    lag: 8
                  - before: pour
                    after: cure
                    maxLag: 0
                    elapsed: true
                  - before: wiring
                    after: plaster
                    type: FINISH_FINISH
                    lag: 16
                  - before: plaster
                    after: handover
                    lag: 96
                    elapsed: true
          text/plain:
            schema:
              type: string
            examples:
              patterson:
                value: |
                  6 2
                  4 3
                  0 0 0 3 2 3 4
                  3 2 0 1 5
                  4 3 1 1 5
                  5 1 2 1 6
                  2 1 2 1 6
                  0 0 0 0
              progen-max:
                value: |
                  3 1 0 0
                  0 1 2 1 2 [0] [0]
                  1 1 1 3 [2]
                  2 1 1 4 [3]
                  3 1 2 1 4 [-6] [2]
                  4 1 0
                  0 1 0 0
                  1 1 4 2
                  2 1 3 2
                  3 1 2 1
                  4 1 0 0
                  3
              psplib:
                value: |
                  ************************************************************************
                  RESOURCES
                    - renewable                 :  2   R
                    - nonrenewable              :  0   N
                  ************************************************************************
                  PRECEDENCE RELATIONS:
                  jobnr.    #modes  #successors   successors
                     1        1          3           2   3   4
                     2        1          1           5
                     3        1          1           5
                     4        1          1           6
                     5        1          1           6
                     6        1          0
                  ************************************************************************
                  REQUESTS/DURATIONS:
                  jobnr. mode duration  R 1  R 2
                  ------------------------------------------------------------------------
                    1      1     0       0    0
                    2      1     3       2    0
                    3      1     4       3    1
                    4      1     5       1    2
                    5      1     2       1    2
                    6      1     0       0    0
                  ************************************************************************
                  RESOURCEAVAILABILITIES:
                    R 1  R 2
                      4    3
                  ************************************************************************
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/FileUpload"
          text/csv:
            schema:
              type: string
            examples:
              template:
                value: |
                  task,duration,predecessors,release,crew,crane
                  capacity,,,,4,1
                  dig,3,,0,2,
                  pour,1.5,dig,,3,1
                  pipes,2,dig,,2,
                  frame,4,pour,6,2,1
                  roof,2.5,frame|pipes,,3,1
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          application/xml:
            schema:
              type: string
              description: MS Project's XML.
        required: true
      responses:
        "200":
          description: "The result, in the form that `Accept` asks for. Without a\
            \ schedule, each form gives the status and the conflict."
          headers:
            Termin-Status:
              description: The result's `status`.
              schema:
                type: string
            Content-Disposition:
              description: "A file name, except for JSON."
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProjectResult"
            text/csv:
              schema:
                type: string
                format: binary
                description: "The schedule's rows, in UTF-8."
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
                description: "The schedule, a summary and details."
            image/svg+xml:
              schema:
                type: string
                format: binary
                description: A Gantt chart.
            application/vnd.ms-project+xml:
              schema:
                type: string
                format: binary
                description: MS Project's XML.
        "400":
          description: The body cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "413":
          description: The body is past a size limit.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "415":
          description: The route does not take this content type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: The request is wrong; `errors` has all its faults.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "406":
          description: '`Accept` allows none of the forms.'
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/projects/jobs:
    post:
      tags:
      - projects
      summary: "Submit a job, and come back for the result"
      description: Answers once the job is safely stored. The time limit may be up
        to 24 hours.
      operationId: submitProjects
      parameters:
      - name: format
        in: query
        description: "The body's format, if it cannot be told from the content."
        schema:
          type: string
          enum:
          - json
          - psplib
          - progen-max
          - patterson
          - csv
          - xlsx
          - mspdi
      - name: objective
        in: query
        description: Replaces the body's `objective`.
        schema:
          type: string
          description: What to minimise. Default `MAKESPAN`.
          enum:
          - MAX_PENALTY
          - TOTAL_PENALTY
          - TOTAL_COST
          - MAKESPAN
          - MAX_LATENESS
      - name: timeStep
        in: query
        description: Replaces the body's `timeStep`.
        schema:
          type: number
          format: double
          description: "Starts are multiples of it; 0 means continuous time. Default:\
            \ the largest of 1, 0.1, 0.01 and 0.001 that fits every time. If none\
            \ does, then with a `timeline` the largest of a minute, a second and a\
            \ millisecond that does."
          minimum: 0
      - name: placement
        in: query
        description: Replaces the body's `placement`.
        schema:
          type: string
          description: "Where work goes that has room to spare. `EARLY` (default)\
            \ starts it as soon as it can. `LATE` starts it as late as it can without\
            \ passing a due date, or the makespan where there is none."
          enum:
          - EARLY
          - LATE
      - name: timeline.start
        in: query
        description: Replaces the body's `timeline.start`.
        schema:
          type: string
          description: "The date and time of time 0, such as `2027-01-04T06:00`. Nothing\
            \ starts before it."
      - name: timeline.zone
        in: query
        description: Replaces the body's `timeline.zone`.
        schema:
          type: string
          description: "The zone of shifts, of results and of date-times without an\
            \ offset: an IANA name such as `Europe/Warsaw`, or a fixed offset such\
            \ as `+01:00`. Default: the offset of `start`, or else UTC with a warning."
      - name: timeline.unit
        in: query
        description: Replaces the body's `timeline.unit`.
        schema:
          type: string
          description: "The unit of all times and durations. It is elapsed time: a\
            \ day is always 24 hours."
          enum:
          - SECONDS
          - MINUTES
          - HOURS
          - DAYS
      - name: timeline.workdayHours
        in: query
        description: Replaces the body's `timeline.workdayHours`.
        schema:
          type: number
          format: double
          description: "With the unit `DAYS`: how many working hours a duration or\
            \ setup of 1 is. Default 24. Lags, points in time and results stay in\
            \ days of 24 hours."
          maximum: 24
      - name: timeline.dateOnlyDue
        in: query
        description: Replaces the body's `timeline.dateOnlyDue`.
        schema:
          type: string
          description: What a due date or deadline without a time of day means. Default
            `START_OF_DAY`.
          enum:
          - START_OF_DAY
          - END_OF_DAY
      - name: timeLimitSeconds
        in: query
        description: Replaces the body's `timeLimitSeconds`.
        schema:
          type: number
          format: double
          description: "Wall time of the solve, which ends sooner once the optimum\
            \ is proved. At most 60 for `solve`. Default 10."
          exclusiveMinimum: 0
          maximum: 86400
      - name: method
        in: query
        description: Replaces the body's `method`.
        schema:
          type: string
          description: Forces one method; a 422 gives the reason if it cannot take
            the request. Default `AUTO`.
          enum:
          - AUTO
          - GEOMETRIC_DP
          - LOCAL_SEARCH
          - CP_SAT
      - name: threads
        in: query
        description: Replaces the body's `threads`.
        schema:
          type: integer
          format: int32
          description: "The most threads to use. Default: as many as the service grants."
          minimum: 1
      - name: seed
        in: query
        description: Replaces the body's `seed`.
        schema:
          type: integer
          format: int64
          description: The seed of every random choice. Default 0.
      - name: workLimit
        in: query
        description: Replaces the body's `workLimit`.
        schema:
          type: integer
          format: int64
          description: "The most search steps (moves, nodes). With one thread and\
            \ a work limit that ends the search, the schedule repeats exactly."
          minimum: 1
      - name: callbackUrl
        in: query
        description: Replaces the body's `callbackUrl`.
        schema:
          type: string
          description: "Jobs only: gets the job by POST when it ends. Its host must\
            \ be on the operator's allow list."
      - name: now
        in: query
        description: Replaces the body's `now`.
        schema:
          type: number
          format: double
          description: Nothing that has not begun starts before it. Default 0.
      - name: nowAt
        in: query
        description: Replaces the body's `nowAt`.
        schema:
          type: string
          description: '`now` as a date-time.'
      - name: frozenUntil
        in: query
        description: Replaces the body's `frozenUntil`.
        schema:
          type: number
          format: double
          description: "Work that is planned to start before it stays, as if pinned.\
            \ Where that has become impossible it moves, with a warning."
      - name: frozenUntilAt
        in: query
        description: Replaces the body's `frozenUntilAt`.
        schema:
          type: string
          description: '`frozenUntil` as a date-time.'
      - name: Idempotency-Key
        in: header
        description: "Makes a retry safe: the same key and request give the first\
          \ job again. With another request it is a 422."
        required: false
        schema:
          type: string
          maxLength: 255
          minLength: 1
      - name: dateOrder
        in: query
        description: "For a table: how to read 03/04/2027."
        schema:
          type: string
          enum:
          - DMY
          - MDY
          - YMD
      - name: decimal
        in: query
        description: "For a table: its decimal mark."
        schema:
          type: string
          enum:
          - POINT
          - COMMA
      - name: encoding
        in: query
        description: "For a table: its code page, such as `windows-1250`."
        schema:
          type: string
      - name: sheet
        in: query
        description: "For a table: the name of the workbook's sheet."
        schema:
          type: string
      - name: capacity
        in: query
        description: "For a table: which columns are resources, and how much there\
          \ is: `crew:4,crane:1`."
        schema:
          type: string
      - name: column
        in: query
        description: "For a table: what a column is, as `heading:field`. `heading:`\
          \ ignores it, and `sheet!heading:field` is for one sheet."
        schema:
          type: array
          items:
            type: string
      requestBody:
        description: "The request, or a file that stands for it."
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ProjectRequest"
            examples:
              "1-garage":
                value:
                  resources:
                  - id: crew
                    capacity: 4
                  - id: crane
                    capacity: 1
                  tasks:
                  - id: dig
                    duration: 3
                    demands:
                      crew: 2
                  - id: drains
                    duration: 2
                    demands:
                      crew: 2
                  - id: pour
                    duration: 2
                    demands:
                      crew: 3
                    predecessors:
                    - dig
                    - drains
                  - id: unload
                    duration: 1
                    demands:
                      crew: 2
                      crane: 1
                    release: 4
                  - id: walls
                    duration: 4
                    demands:
                      crew: 3
                    predecessors:
                    - pour
                    - unload
                  - id: drive
                    duration: 5
                    demands:
                      crew: 1
                    predecessors:
                    - drains
                  - id: roof
                    duration: 2
                    demands:
                      crew: 2
                      crane: 1
                    predecessors:
                    - walls
                  - id: handover
                    duration: 0
                    predecessors:
                    - roof
                    - drive
                    deadline: 15
              "2-line-overhaul":
                value:
                  timeline:
                    start: 2027-03-22T00:00
                    zone: Europe/Warsaw
                    unit: HOURS
                  calendar:
                    shifts:
                    - days:
                      - MONDAY
                      - TUESDAY
                      - WEDNESDAY
                      - THURSDAY
                      from: 07:00
                      to: 15:00
                    - days:
                      - FRIDAY
                      from: 07:00
                      to: 13:00
                    holidays:
                    - 2027-03-29
                  resources:
                  - id: fitters
                    capacity: 3
                    downtime:
                    - fromAt: 2027-03-24T00:00
                      toAt: 2027-03-26T00:00
                      amount: 1
                  - id: electricians
                    capacity: 1
                  - id: crane
                    capacity: 1
                    downtime:
                    - fromAt: 2027-03-23T07:00
                      toAt: 2027-03-23T12:00
                  tasks:
                  - id: isolate
                    duration: 3
                    demands:
                      electricians: 1
                    plannedStartAt: 2027-03-22T07:00
                    pinned: true
                  - id: strip guards
                    duration: 4
                    demands:
                      fitters: 2
                    predecessors:
                    - isolate
                    plannedStartAt: 2027-03-22T10:00
                  - id: lift gearbox
                    duration: 4
                    demands:
                      fitters: 2
                      crane: 1
                    predecessors:
                    - strip guards
                  - id: bearings arrive
                    duration: 0
                    releaseAt: 2027-03-23T18:00
                  - id: rebuild gearbox
                    duration: 14
                    demands:
                      fitters: 2
                    predecessors:
                    - lift gearbox
                    - bearings arrive
                  - id: change belts
                    duration: 10
                    demands:
                      fitters: 1
                    predecessors:
                    - strip guards
                  - id: rewire
                    duration: 16
                    demands:
                      electricians: 1
                    predecessors:
                    - isolate
                  - id: refit
                    duration: 6
                    demands:
                      fitters: 3
                      crane: 1
                    predecessors:
                    - rebuild gearbox
                  - id: trial run
                    duration: 4
                    demands:
                      fitters: 1
                      electricians: 1
                    predecessors:
                    - refit
                    - change belts
                    - rewire
                  - id: handover
                    duration: 0
                    predecessors:
                    - trial run
                    deadlineAt: 2027-04-01T12:00
              "3-building-site":
                value:
                  timeline:
                    start: 2027-04-05T07:00
                    zone: Europe/Warsaw
                    unit: HOURS
                  options:
                    timeLimitSeconds: 2
                  calendar:
                    shifts:
                    - days:
                      - MONDAY
                      - TUESDAY
                      - WEDNESDAY
                      - THURSDAY
                      - FRIDAY
                      from: 07:00
                      to: 15:00
                    holidays:
                    - 2027-05-03
                    exceptions:
                    - date: 2027-04-17
                      shifts:
                      - from: 07:00
                        to: 13:00
                  calendars:
                  - id: four-days
                    shifts:
                    - days:
                      - MONDAY
                      - TUESDAY
                      - WEDNESDAY
                      - THURSDAY
                      from: 07:00
                      to: 15:00
                  - id: inspections
                    shifts:
                    - days:
                      - TUESDAY
                      - THURSDAY
                      from: 09:00
                      to: 13:00
                  resources:
                  - id: builders
                    capacity: 4
                  - id: carpenters
                    capacity: 2
                    calendar: four-days
                  - id: electrician
                    leave:
                    - fromAt: 2027-05-10T00:00
                      toAt: 2027-05-12T00:00
                  - id: excavator
                  materials:
                  - id: pallets-of-bricks
                    stock: 6
                    arrivals:
                    - timeAt: 2027-04-21T09:00
                      amount: 10
                  - id: overtime-budget
                    stock: 3000
                  tasks:
                  - id: dig
                    name: Dig the foundations
                    duration: 24
                    demands:
                      builders: 2
                      excavator: 1
                  - id: drains
                    name: Lay the drains
                    duration: 24
                    demands:
                      builders: 2
                  - id: forms
                    name: Build the formwork
                    duration: 16
                    predecessors:
                    - dig
                    demands:
                      carpenters: 2
                  - id: inspect
                    name: Inspect the formwork
                    duration: 2
                    predecessors:
                    - forms
                    - drains
                    calendar: inspections
                    pausable: false
                  - id: pour
                    name: Pour the slab
                    duration: 6
                    predecessors:
                    - inspect
                    demands:
                      builders: 4
                    pausable: false
                  - id: cure
                    name: Let the slab cure
                    duration: 72
                    predecessors:
                    - pour
                    elapsed: true
                  - id: lower-walls
                    name: Raise the ground floor
                    predecessors:
                    - cure
                    consumes:
                      pallets-of-bricks: 6
                    modes:
                    - id: usual
                      duration: 48
                      demands:
                        builders: 3
                    - id: with-help
                      duration: 32
                      demands:
                        builders: 4
                      consumes:
                        overtime-budget: 2000
                      cost: 2000
                  - id: upper-walls
                    name: Raise the upper floor
                    predecessors:
                    - lower-walls
                    consumes:
                      pallets-of-bricks: 8
                    modes:
                    - id: usual
                      duration: 56
                      demands:
                        builders: 3
                    - id: with-help
                      duration: 32
                      demands:
                        builders: 4
                      consumes:
                        overtime-budget: 2500
                      cost: 2500
                  - id: roof
                    name: Frame and cover the roof
                    duration: 40
                    predecessors:
                    - upper-walls
                    demands:
                      carpenters: 2
                    dueAt: 2027-05-21T15:00
                  - id: wiring
                    name: Run the wiring
                    duration: 40
                    predecessors:
                    - lower-walls
                    demands:
                      electrician: 1
                  - id: plaster
                    name: Plaster the walls
                    duration: 48
                    predecessors:
                    - upper-walls
                    demands:
                      builders: 2
                  - id: handover
                    name: Hand over
                    duration: 0
                    predecessors:
                    - roof
                    - plaster
                  links:
                  - before: dig
                    after: drains
                    type: START_START
                    lag: 8
                  - before: pour
                    after: cure
                    maxLag: 0
                    elapsed: true
                  - before: wiring
                    after: plaster
                    type: FINISH_FINISH
                    lag: 16
                  - before: plaster
                    after: handover
                    lag: 96
                    elapsed: true
          text/plain:
            schema:
              type: string
            examples:
              patterson:
                value: |
                  6 2
                  4 3
                  0 0 0 3 2 3 4
                  3 2 0 1 5
                  4 3 1 1 5
                  5 1 2 1 6
                  2 1 2 1 6
                  0 0 0 0
              progen-max:
                value: |
                  3 1 0 0
                  0 1 2 1 2 [0] [0]
                  1 1 1 3 [2]
                  2 1 1 4 [3]
                  3 1 2 1 4 [-6] [2]
                  4 1 0
                  0 1 0 0
                  1 1 4 2
                  2 1 3 2
                  3 1 2 1
                  4 1 0 0
                  3
              psplib:
                value: |
                  ************************************************************************
                  RESOURCES
                    - renewable                 :  2   R
                    - nonrenewable              :  0   N
                  ************************************************************************
                  PRECEDENCE RELATIONS:
                  jobnr.    #modes  #successors   successors
                     1        1          3           2   3   4
                     2        1          1           5
                     3        1          1           5
                     4        1          1           6
                     5        1          1           6
                     6        1          0
                  ************************************************************************
                  REQUESTS/DURATIONS:
                  jobnr. mode duration  R 1  R 2
                  ------------------------------------------------------------------------
                    1      1     0       0    0
                    2      1     3       2    0
                    3      1     4       3    1
                    4      1     5       1    2
                    5      1     2       1    2
                    6      1     0       0    0
                  ************************************************************************
                  RESOURCEAVAILABILITIES:
                    R 1  R 2
                      4    3
                  ************************************************************************
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/FileUpload"
          text/csv:
            schema:
              type: string
            examples:
              template:
                value: |
                  task,duration,predecessors,release,crew,crane
                  capacity,,,,4,1
                  dig,3,,0,2,
                  pour,1.5,dig,,3,1
                  pipes,2,dig,,2,
                  frame,4,pour,6,2,1
                  roof,2.5,frame|pipes,,3,1
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          application/xml:
            schema:
              type: string
              description: MS Project's XML.
        required: true
      responses:
        "202":
          description: The job.
          headers:
            Location:
              description: The job's path.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "400":
          description: The body cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "413":
          description: The body is past a size limit.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "415":
          description: The route does not take this content type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: The request is wrong; `errors` has all its faults.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The queue or the service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "503":
          description: The job database is away.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/projects/convert:
    post:
      tags:
      - projects
      summary: Convert a file to a request
      description: "Gives the JSON request that the file and the query parameters\
        \ stand for, after checking it."
      operationId: convertProjects
      parameters:
      - name: format
        in: query
        description: "The body's format, if it cannot be told from the content."
        schema:
          type: string
          enum:
          - json
          - psplib
          - progen-max
          - patterson
          - csv
          - xlsx
          - mspdi
      - name: objective
        in: query
        description: Replaces the body's `objective`.
        schema:
          type: string
          description: What to minimise. Default `MAKESPAN`.
          enum:
          - MAX_PENALTY
          - TOTAL_PENALTY
          - TOTAL_COST
          - MAKESPAN
          - MAX_LATENESS
      - name: timeStep
        in: query
        description: Replaces the body's `timeStep`.
        schema:
          type: number
          format: double
          description: "Starts are multiples of it; 0 means continuous time. Default:\
            \ the largest of 1, 0.1, 0.01 and 0.001 that fits every time. If none\
            \ does, then with a `timeline` the largest of a minute, a second and a\
            \ millisecond that does."
          minimum: 0
      - name: placement
        in: query
        description: Replaces the body's `placement`.
        schema:
          type: string
          description: "Where work goes that has room to spare. `EARLY` (default)\
            \ starts it as soon as it can. `LATE` starts it as late as it can without\
            \ passing a due date, or the makespan where there is none."
          enum:
          - EARLY
          - LATE
      - name: timeline.start
        in: query
        description: Replaces the body's `timeline.start`.
        schema:
          type: string
          description: "The date and time of time 0, such as `2027-01-04T06:00`. Nothing\
            \ starts before it."
      - name: timeline.zone
        in: query
        description: Replaces the body's `timeline.zone`.
        schema:
          type: string
          description: "The zone of shifts, of results and of date-times without an\
            \ offset: an IANA name such as `Europe/Warsaw`, or a fixed offset such\
            \ as `+01:00`. Default: the offset of `start`, or else UTC with a warning."
      - name: timeline.unit
        in: query
        description: Replaces the body's `timeline.unit`.
        schema:
          type: string
          description: "The unit of all times and durations. It is elapsed time: a\
            \ day is always 24 hours."
          enum:
          - SECONDS
          - MINUTES
          - HOURS
          - DAYS
      - name: timeline.workdayHours
        in: query
        description: Replaces the body's `timeline.workdayHours`.
        schema:
          type: number
          format: double
          description: "With the unit `DAYS`: how many working hours a duration or\
            \ setup of 1 is. Default 24. Lags, points in time and results stay in\
            \ days of 24 hours."
          maximum: 24
      - name: timeline.dateOnlyDue
        in: query
        description: Replaces the body's `timeline.dateOnlyDue`.
        schema:
          type: string
          description: What a due date or deadline without a time of day means. Default
            `START_OF_DAY`.
          enum:
          - START_OF_DAY
          - END_OF_DAY
      - name: timeLimitSeconds
        in: query
        description: Replaces the body's `timeLimitSeconds`.
        schema:
          type: number
          format: double
          description: "Wall time of the solve, which ends sooner once the optimum\
            \ is proved. At most 60 for `solve`. Default 10."
          exclusiveMinimum: 0
          maximum: 86400
      - name: method
        in: query
        description: Replaces the body's `method`.
        schema:
          type: string
          description: Forces one method; a 422 gives the reason if it cannot take
            the request. Default `AUTO`.
          enum:
          - AUTO
          - GEOMETRIC_DP
          - LOCAL_SEARCH
          - CP_SAT
      - name: threads
        in: query
        description: Replaces the body's `threads`.
        schema:
          type: integer
          format: int32
          description: "The most threads to use. Default: as many as the service grants."
          minimum: 1
      - name: seed
        in: query
        description: Replaces the body's `seed`.
        schema:
          type: integer
          format: int64
          description: The seed of every random choice. Default 0.
      - name: workLimit
        in: query
        description: Replaces the body's `workLimit`.
        schema:
          type: integer
          format: int64
          description: "The most search steps (moves, nodes). With one thread and\
            \ a work limit that ends the search, the schedule repeats exactly."
          minimum: 1
      - name: callbackUrl
        in: query
        description: Replaces the body's `callbackUrl`.
        schema:
          type: string
          description: "Jobs only: gets the job by POST when it ends. Its host must\
            \ be on the operator's allow list."
      - name: now
        in: query
        description: Replaces the body's `now`.
        schema:
          type: number
          format: double
          description: Nothing that has not begun starts before it. Default 0.
      - name: nowAt
        in: query
        description: Replaces the body's `nowAt`.
        schema:
          type: string
          description: '`now` as a date-time.'
      - name: frozenUntil
        in: query
        description: Replaces the body's `frozenUntil`.
        schema:
          type: number
          format: double
          description: "Work that is planned to start before it stays, as if pinned.\
            \ Where that has become impossible it moves, with a warning."
      - name: frozenUntilAt
        in: query
        description: Replaces the body's `frozenUntilAt`.
        schema:
          type: string
          description: '`frozenUntil` as a date-time.'
      - name: dateOrder
        in: query
        description: "For a table: how to read 03/04/2027."
        schema:
          type: string
          enum:
          - DMY
          - MDY
          - YMD
      - name: decimal
        in: query
        description: "For a table: its decimal mark."
        schema:
          type: string
          enum:
          - POINT
          - COMMA
      - name: encoding
        in: query
        description: "For a table: its code page, such as `windows-1250`."
        schema:
          type: string
      - name: sheet
        in: query
        description: "For a table: the name of the workbook's sheet."
        schema:
          type: string
      - name: capacity
        in: query
        description: "For a table: which columns are resources, and how much there\
          \ is: `crew:4,crane:1`."
        schema:
          type: string
      - name: column
        in: query
        description: "For a table: what a column is, as `heading:field`. `heading:`\
          \ ignores it, and `sheet!heading:field` is for one sheet."
        schema:
          type: array
          items:
            type: string
      requestBody:
        description: "The request, or a file that stands for it."
        content:
          text/plain:
            schema:
              type: string
            examples:
              patterson:
                value: |
                  6 2
                  4 3
                  0 0 0 3 2 3 4
                  3 2 0 1 5
                  4 3 1 1 5
                  5 1 2 1 6
                  2 1 2 1 6
                  0 0 0 0
              progen-max:
                value: |
                  3 1 0 0
                  0 1 2 1 2 [0] [0]
                  1 1 1 3 [2]
                  2 1 1 4 [3]
                  3 1 2 1 4 [-6] [2]
                  4 1 0
                  0 1 0 0
                  1 1 4 2
                  2 1 3 2
                  3 1 2 1
                  4 1 0 0
                  3
              psplib:
                value: |
                  ************************************************************************
                  RESOURCES
                    - renewable                 :  2   R
                    - nonrenewable              :  0   N
                  ************************************************************************
                  PRECEDENCE RELATIONS:
                  jobnr.    #modes  #successors   successors
                     1        1          3           2   3   4
                     2        1          1           5
                     3        1          1           5
                     4        1          1           6
                     5        1          1           6
                     6        1          0
                  ************************************************************************
                  REQUESTS/DURATIONS:
                  jobnr. mode duration  R 1  R 2
                  ------------------------------------------------------------------------
                    1      1     0       0    0
                    2      1     3       2    0
                    3      1     4       3    1
                    4      1     5       1    2
                    5      1     2       1    2
                    6      1     0       0    0
                  ************************************************************************
                  RESOURCEAVAILABILITIES:
                    R 1  R 2
                      4    3
                  ************************************************************************
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/FileUpload"
          multipart/form-data; charset=utf-8:
            schema:
              $ref: "#/components/schemas/FileUpload"
          text/csv:
            schema:
              type: string
            examples:
              template:
                value: |
                  task,duration,predecessors,release,crew,crane
                  capacity,,,,4,1
                  dig,3,,0,2,
                  pour,1.5,dig,,3,1
                  pipes,2,dig,,2,
                  frame,4,pour,6,2,1
                  roof,2.5,frame|pipes,,3,1
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          application/xml:
            schema:
              type: string
              description: MS Project's XML.
        required: true
      responses:
        "200":
          description: The request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProjectRequest"
        "400":
          description: The body cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "413":
          description: The body is past a size limit.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "415":
          description: The route does not take this content type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: The request is wrong; `errors` has all its faults.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/projects/columns:
    post:
      tags:
      - projects
      summary: See how a file's columns are read
      description: "Gives the file's sheets, headings and first rows, and the field\
        \ that each column is taken for, also where `convert` would refuse it. `column`\
        \ corrects a guess."
      operationId: columnsProjects
      parameters:
      - name: dateOrder
        in: query
        description: "For a table: how to read 03/04/2027."
        schema:
          type: string
          enum:
          - DMY
          - MDY
          - YMD
      - name: decimal
        in: query
        description: "For a table: its decimal mark."
        schema:
          type: string
          enum:
          - POINT
          - COMMA
      - name: encoding
        in: query
        description: "For a table: its code page, such as `windows-1250`."
        schema:
          type: string
      - name: sheet
        in: query
        description: "For a table: the name of the workbook's sheet."
        schema:
          type: string
      - name: capacity
        in: query
        description: "For a table: which columns are resources, and how much there\
          \ is: `crew:4,crane:1`."
        schema:
          type: string
      - name: column
        in: query
        description: "For a table: what a column is, as `heading:field`. `heading:`\
          \ ignores it, and `sheet!heading:field` is for one sheet."
        schema:
          type: array
          items:
            type: string
      requestBody:
        description: A table or a workbook.
        content:
          text/plain:
            schema:
              type: string
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/FileUpload"
          multipart/form-data; charset=utf-8:
            schema:
              $ref: "#/components/schemas/FileUpload"
          text/csv:
            schema:
              type: string
            examples:
              template:
                value: |
                  task,duration,predecessors,release,crew,crane
                  capacity,,,,4,1
                  dig,3,,0,2,
                  pour,1.5,dig,,3,1
                  pipes,2,dig,,2,
                  frame,4,pour,6,2,1
                  roof,2.5,frame|pipes,,3,1
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          application/xml:
            schema:
              type: string
              description: MS Project's XML.
        required: true
      responses:
        "200":
          description: The sheets.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TableColumns"
        "400":
          description: The body cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "413":
          description: The body is past a size limit.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "415":
          description: The route does not take this content type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: The request is wrong; `errors` has all its faults.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/projects/check:
    post:
      tags:
      - projects
      summary: Check and score your own schedule
      description: Lists every rule that the schedule breaks. A result's rows may
        be sent as they are. An infeasible schedule is a 200.
      operationId: checkProjects
      requestBody:
        description: "A request, and a schedule for it."
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ProjectCheckRequest"
            examples:
              "1-crew-on-leave":
                value:
                  problem:
                    resources:
                    - id: crew
                      capacity: 4
                      downtime:
                      - from: 4
                        to: 6
                        amount: 2
                    tasks:
                    - id: dig
                      duration: 3
                      demands:
                        crew: 2
                    - id: pour
                      duration: 3
                      demands:
                        crew: 3
                      predecessors:
                      - dig
                  schedule:
                  - task: dig
                    start: 0
                  - task: pour
                    start: 2
        required: true
      responses:
        "200":
          description: The verdict.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Verdict"
        "400":
          description: The body cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "413":
          description: The body is past a size limit.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "415":
          description: The route does not take this content type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: The request is wrong; `errors` has all its faults.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/jobs/{id}/cancel:
    post:
      tags:
      - jobs
      summary: Cancel a job
      description: "Answers within a second, when the job has ended. Its best result\
        \ stays. A job that had ended is left as it is."
      operationId: cancelJob
      parameters:
      - name: id
        in: path
        description: The job's id.
        required: true
        schema:
          type: string
      responses:
        "200":
          description: The job.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "404":
          description: You have no such job.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "503":
          description: The job database is away.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/job-shop/solve:
    post:
      tags:
      - job-shop
      summary: "Solve, and wait for the result"
      description: "Answers when the optimum is proved or the time limit, at most\
        \ 60 s, is over. Every status of the result is a 200."
      operationId: solveJobShop
      parameters:
      - name: format
        in: query
        description: "The body's format, if it cannot be told from the content."
        schema:
          type: string
          enum:
          - json
          - jsplib
          - taillard
          - fjsp
          - csv
          - xlsx
      - name: timeline.start
        in: query
        description: Replaces the body's `timeline.start`.
        schema:
          type: string
          description: "The date and time of time 0, such as `2027-01-04T06:00`. Nothing\
            \ starts before it."
      - name: timeline.zone
        in: query
        description: Replaces the body's `timeline.zone`.
        schema:
          type: string
          description: "The zone of shifts, of results and of date-times without an\
            \ offset: an IANA name such as `Europe/Warsaw`, or a fixed offset such\
            \ as `+01:00`. Default: the offset of `start`, or else UTC with a warning."
      - name: timeline.unit
        in: query
        description: Replaces the body's `timeline.unit`.
        schema:
          type: string
          description: "The unit of all times and durations. It is elapsed time: a\
            \ day is always 24 hours."
          enum:
          - SECONDS
          - MINUTES
          - HOURS
          - DAYS
      - name: timeline.workdayHours
        in: query
        description: Replaces the body's `timeline.workdayHours`.
        schema:
          type: number
          format: double
          description: "With the unit `DAYS`: how many working hours a duration or\
            \ setup of 1 is. Default 24. Lags, points in time and results stay in\
            \ days of 24 hours."
          maximum: 24
      - name: timeline.dateOnlyDue
        in: query
        description: Replaces the body's `timeline.dateOnlyDue`.
        schema:
          type: string
          description: What a due date or deadline without a time of day means. Default
            `START_OF_DAY`.
          enum:
          - START_OF_DAY
          - END_OF_DAY
      - name: objective
        in: query
        description: Replaces the body's `objective`.
        schema:
          type: string
          description: "What to minimise. Default `MAX_PENALTY`, or `MAKESPAN` if\
            \ nothing has a `due`."
          enum:
          - MAX_PENALTY
          - TOTAL_PENALTY
          - TOTAL_COST
          - MAKESPAN
          - MAX_LATENESS
      - name: placement
        in: query
        description: Replaces the body's `placement`.
        schema:
          type: string
          description: "Where work goes that has room to spare. `EARLY` (default)\
            \ starts it as soon as it can. `LATE` starts it as late as it can without\
            \ passing a due date, or the makespan where there is none."
          enum:
          - EARLY
          - LATE
      - name: timeStep
        in: query
        description: Replaces the body's `timeStep`.
        schema:
          type: number
          format: double
          description: "Starts are multiples of it; 0 means continuous time, which\
            \ `TOTAL_PENALTY` and `TOTAL_COST` cannot take. Default: the largest of\
            \ 1, 0.1, 0.01 and 0.001 that fits every time. If none does, then with\
            \ a `timeline` the largest of a minute, a second and a millisecond that\
            \ does."
          minimum: 0
      - name: timeLimitSeconds
        in: query
        description: Replaces the body's `timeLimitSeconds`.
        schema:
          type: number
          format: double
          description: "Wall time of the solve, which ends sooner once the optimum\
            \ is proved. At most 60 for `solve`. Default 10."
          exclusiveMinimum: 0
          maximum: 86400
      - name: method
        in: query
        description: Replaces the body's `method`.
        schema:
          type: string
          description: Forces one method; a 422 gives the reason if it cannot take
            the request. Default `AUTO`.
          enum:
          - AUTO
          - BRANCH_AND_BOUND
          - LOCAL_SEARCH
          - GEOMETRIC_DP
          - CP_SAT
      - name: threads
        in: query
        description: Replaces the body's `threads`.
        schema:
          type: integer
          format: int32
          description: "The most threads to use. Default: as many as the service grants."
          minimum: 1
      - name: seed
        in: query
        description: Replaces the body's `seed`.
        schema:
          type: integer
          format: int64
          description: The seed of every random choice. Default 0.
      - name: workLimit
        in: query
        description: Replaces the body's `workLimit`.
        schema:
          type: integer
          format: int64
          description: "The most search steps (moves, nodes). With one thread and\
            \ a work limit that ends the search, the schedule repeats exactly."
          minimum: 1
      - name: callbackUrl
        in: query
        description: Replaces the body's `callbackUrl`.
        schema:
          type: string
          description: "Jobs only: gets the job by POST when it ends. Its host must\
            \ be on the operator's allow list."
      - name: now
        in: query
        description: Replaces the body's `now`.
        schema:
          type: number
          format: double
          description: Nothing that has not begun starts before it. Default 0.
      - name: nowAt
        in: query
        description: Replaces the body's `nowAt`.
        schema:
          type: string
          description: '`now` as a date-time.'
      - name: frozenUntil
        in: query
        description: Replaces the body's `frozenUntil`.
        schema:
          type: number
          format: double
          description: "Work that is planned to start before it stays, as if pinned.\
            \ Where that has become impossible it moves, with a warning."
      - name: frozenUntilAt
        in: query
        description: Replaces the body's `frozenUntilAt`.
        schema:
          type: string
          description: '`frozenUntil` as a date-time.'
      - name: csvStyle
        in: query
        description: "For a CSV result: `COMMA` (default) with decimal points, or\
          \ `SEMICOLON` with decimal commas."
        schema:
          type: string
          enum:
          - COMMA
          - SEMICOLON
      - name: width
        in: query
        description: "For an SVG result: its width in pixels. A wider chart has a\
          \ finer axis and more labels. Default: 1200, or up to 4000 if it is crowded."
        schema:
          type: integer
          format: int32
          maximum: 100000
          minimum: 320
      - name: dateOrder
        in: query
        description: "For a table: how to read 03/04/2027."
        schema:
          type: string
          enum:
          - DMY
          - MDY
          - YMD
      - name: decimal
        in: query
        description: "For a table: its decimal mark."
        schema:
          type: string
          enum:
          - POINT
          - COMMA
      - name: encoding
        in: query
        description: "For a table: its code page, such as `windows-1250`."
        schema:
          type: string
      - name: sheet
        in: query
        description: "For a table: the name of the workbook's sheet."
        schema:
          type: string
      - name: capacity
        in: query
        description: "For a table: which columns are resources, and how much there\
          \ is: `crew:4,crane:1`."
        schema:
          type: string
      - name: column
        in: query
        description: "For a table: what a column is, as `heading:field`. `heading:`\
          \ ignores it, and `sheet!heading:field` is for one sheet."
        schema:
          type: array
          items:
            type: string
      requestBody:
        description: "The request, or a file that stands for it."
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/JobShopRequest"
            examples:
              "0-shifts-and-dates":
                value:
                  timeline:
                    start: 2027-01-08T06:00
                    zone: Europe/Warsaw
                    unit: HOURS
                  calendars:
                  - id: days
                    shifts:
                    - days:
                      - MONDAY
                      - TUESDAY
                      - WEDNESDAY
                      - THURSDAY
                      from: 06:00
                      to: 14:00
                    - days:
                      - FRIDAY
                      from: 06:00
                      to: 12:00
                  machines:
                  - id: laser
                    calendar: days
                  - id: paint
                    calendar: days
                    setups:
                    - from: white
                      to: red
                      duration: 1
                    - from: red
                      to: white
                      duration: 3
                  orders:
                  - id: gate
                    dueAt: 2027-01-11T12:00
                    operations:
                    - id: cut
                      machine: laser
                      duration: 5
                    - id: coat
                      machine: paint
                      duration: 3
                      family: red
                  - id: railing
                    dueAt: 2027-01-08T12:00
                    operations:
                    - id: cut
                      machine: laser
                      duration: 2
                    - id: coat
                      machine: paint
                      duration: 3
                      family: white
              "1-just-in-time":
                value:
                  machines:
                  - id: saw
                  - id: lathe
                  - id: paint
                  orders:
                  - id: shaft
                    dueFrom: 11
                    due: 12
                    earliness:
                      rate: 1
                    tardiness:
                      rate: 4
                    operations:
                    - machine: saw
                      duration: 3
                    - machine: lathe
                      duration: 5
                    - machine: paint
                      duration: 2
                  - id: flange
                    release: 2
                    due: 9
                    tardiness:
                      rate: 2
                    operations:
                    - machine: lathe
                      duration: 4
                    - machine: paint
                      duration: 3
                  - id: bracket
                    due: 14
                    earliness:
                      rate: 2
                    operations:
                    - machine: saw
                      duration: 4
                    - machine: paint
                      duration: 2
              "2-assembly":
                value:
                  machines:
                  - id: laser
                  - id: welding
                  - id: bench
                  orders:
                  - id: frame
                    operations:
                    - id: cut
                      machine: laser
                      duration: 1.5
                    - id: weld
                      machine: welding
                      duration: 3
                  - id: cover
                    deadline: 8
                    operations:
                    - id: cut
                      machine: laser
                      duration: 2
                    - id: weld
                      machine: welding
                      duration: 1.5
                  - id: cabinet
                    due: 8
                    tardiness:
                      fixed: 50
                      rate: 10
                      exponent: 1.5
                    operations:
                    - id: assemble
                      machine: bench
                      duration: 2
                  - id: repair
                    due: 4
                    tardiness:
                      points:
                      - x: 2
                        cost: 10
                      - x: 4
                        cost: 80
                    operations:
                    - machine: welding
                      duration: 2.5
                  precedences:
                  - before:
                      order: frame
                    after:
                      order: cabinet
                    lag: 0.5
                  - before:
                      order: cover
                      operation: weld
                    after:
                      order: cabinet
                  timeStep: 0.5
                  options:
                    timeLimitSeconds: 5
              "3-fixed-sequence":
                value:
                  machines:
                  - id: oven
                    sequence:
                    - order: rye
                    - order: rolls
                  orders:
                  - id: rye
                    due: 6
                    earliness:
                      rate: 1
                    operations:
                    - machine: oven
                      duration: 3
                  - id: rolls
                    due: 7
                    tardiness:
                      rate: 3
                    operations:
                    - machine: oven
                      duration: 2
                  timeStep: 0
              "4-conflicting-deadlines":
                value:
                  machines:
                  - id: press
                  orders:
                  - id: doors
                    deadline: 6
                    operations:
                    - machine: press
                      duration: 4
                  - id: bonnets
                    release: 1
                    deadline: 7
                    operations:
                    - machine: press
                      duration: 4
                  - id: roofs
                    deadline: 30
                    operations:
                    - machine: press
                      duration: 5
              "5-lots-and-costs":
                value:
                  objective: TOTAL_COST
                  machines:
                  - id: saw
                    efficiency: 1.25
                  - id: bench
                    capacity: 2
                  - id: booth
                    defaultSetup: 30
                    setupRate: 0.5
                  - id: sewing
                  materials:
                  - id: boards
                    stock: 35
                    arrivals:
                    - time: 120
                      amount: 50
                  orders:
                  - id: oak-chairs
                    quantity: 40
                    due: 420
                    flowRate: 0.1
                    operations:
                    - id: cut
                      machine: saw
                      duration: 10
                      durationPerUnit: 1
                      transferQuantity: 10
                      consumes:
                        boards: 20.0
                    - id: sand
                      machine: bench
                      durationPerUnit: 2
                      maxWaitAfter: 60
                    - id: lacquer
                      family: clear
                      waitAfter: 90
                      alternatives:
                      - id: booth
                        machine: booth
                        duration: 45
                      - id: outside
                        duration: 240
                        cost: 80
                    - id: sew
                      machine: sewing
                      durationPerUnit: 3
                      after:
                      - cut
                    - id: assemble
                      machine: bench
                      durationPerUnit: 1.5
                      after:
                      - lacquer
                      - sew
                  - id: black-stools
                    quantity: 30
                    due: 480
                    flowRate: 0.1
                    operations:
                    - id: cut
                      machine: saw
                      duration: 10
                      durationPerUnit: 1
                      transferQuantity: 10
                      consumes:
                        boards: 15.0
                    - id: sand
                      machine: bench
                      durationPerUnit: 2
                      maxWaitAfter: 60
                    - id: lacquer
                      family: black
                      waitAfter: 90
                      alternatives:
                      - id: booth
                        machine: booth
                        duration: 45
                      - id: outside
                        duration: 240
                        cost: 80
                    - id: sew
                      machine: sewing
                      durationPerUnit: 3
                      after:
                      - cut
                    - id: assemble
                      machine: bench
                      durationPerUnit: 1.5
                      after:
                      - lacquer
                      - sew
                  - id: oak-stools
                    quantity: 20
                    due: 540
                    flowRate: 0.1
                    operations:
                    - id: cut
                      machine: saw
                      duration: 10
                      durationPerUnit: 1
                      transferQuantity: 10
                      consumes:
                        boards: 10.0
                    - id: sand
                      machine: bench
                      durationPerUnit: 2
                      maxWaitAfter: 60
                    - id: lacquer
                      family: clear
                      waitAfter: 90
                      alternatives:
                      - id: booth
                        machine: booth
                        duration: 45
                      - id: outside
                        duration: 240
                        cost: 80
                    - id: sew
                      machine: sewing
                      durationPerUnit: 3
                      after:
                      - cut
                    - id: assemble
                      machine: bench
                      durationPerUnit: 1.5
                      after:
                      - lacquer
                      - sew
                  precedences:
                  - before:
                      order: oak-chairs
                    after:
                      order: oak-stools
                      operation: assemble
                    type: FINISH_FINISH
                    lag: 0
                    maxLag: 120
              "6-metal-workshop":
                value:
                  timeline:
                    start: 2027-01-04T06:00
                    zone: Europe/Warsaw
                    unit: MINUTES
                  options:
                    timeLimitSeconds: 2
                  calendars:
                  - id: two-shifts
                    holidays:
                    - 2027-01-06
                    shifts:
                    - days:
                      - MONDAY
                      - TUESDAY
                      - WEDNESDAY
                      - THURSDAY
                      from: 06:00
                      to: 14:00
                    - days:
                      - MONDAY
                      - TUESDAY
                      - WEDNESDAY
                      - THURSDAY
                      from: 14:00
                      to: 22:00
                    - days:
                      - FRIDAY
                      from: 06:00
                      to: 14:00
                  - id: day-shift
                    holidays:
                    - 2027-01-06
                    shifts:
                    - days:
                      - MONDAY
                      - TUESDAY
                      - WEDNESDAY
                      - THURSDAY
                      from: 07:00
                      to: 15:00
                    - days:
                      - FRIDAY
                      from: 07:00
                      to: 13:00
                  machines:
                  - id: saw
                    calendar: day-shift
                  - id: laser
                    calendar: two-shifts
                    downtime:
                    - fromAt: 2027-01-07T06:00
                      toAt: 2027-01-07T10:00
                  - id: punch
                    calendar: day-shift
                  - id: brake
                    calendar: two-shifts
                  - id: lathe-cnc
                    calendar: two-shifts
                  - id: lathe-manual
                    calendar: day-shift
                  - id: mill
                    calendar: two-shifts
                    downtime:
                    - fromAt: 2027-01-11T14:00
                      toAt: 2027-01-11T22:00
                  - id: drill
                    calendar: day-shift
                  - id: weld-robot
                    calendar: two-shifts
                  - id: weld-bay
                    calendar: two-shifts
                  - id: paint
                    calendar: two-shifts
                    initialFamily: white
                    setups:
                    - from: white
                      to: yellow
                      duration: 15
                    - from: white
                      to: red
                      duration: 15
                    - from: white
                      to: black
                      duration: 15
                    - from: yellow
                      to: white
                      duration: 45
                    - from: yellow
                      to: red
                      duration: 15
                    - from: yellow
                      to: black
                      duration: 15
                    - from: red
                      to: white
                      duration: 60
                    - from: red
                      to: yellow
                      duration: 45
                    - from: red
                      to: black
                      duration: 15
                    - from: black
                      to: white
                      duration: 75
                    - from: black
                      to: yellow
                      duration: 60
                    - from: black
                      to: red
                      duration: 45
                  - id: assembly
                    calendar: day-shift
                  orders:
                  - id: 2301-cabinet
                    dueAt: 2027-01-04T15:00
                    operations:
                    - id: coat
                      machine: paint
                      duration: 50
                      family: white
                      pausable: false
                      plannedStartAt: 2027-01-04T06:00
                      pinned: true
                    - id: fit
                      machine: assembly
                      duration: 125
                  - id: 2302-frame
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: weld
                      machine: weld-robot
                      duration: 135
                      plannedStartAt: 2027-01-04T06:00
                      pinned: true
                    - id: coat
                      machine: paint
                      duration: 75
                      family: red
                      pausable: false
                  - id: 2303-shaft
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: turn
                      machine: lathe-cnc
                      duration: 80
                      plannedStartAt: 2027-01-04T06:00
                      pinned: true
                    - id: keyway
                      machine: mill
                      duration: 205
                  - id: 2304-hopper
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: bend
                      machine: brake
                      duration: 45
                      plannedStartAt: 2027-01-04T06:00
                      pinned: true
                    - id: weld
                      machine: weld-bay
                      duration: 305
                  - id: 2305-shaft
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 25
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 125
                      - machine: lathe-manual
                        duration: 210
                    - id: keyway
                      machine: mill
                      duration: 150
                  - id: 2306-flange
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 90
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 360
                      - machine: lathe-manual
                        duration: 610
                    - id: face
                      machine: mill
                      duration: 65
                    - id: drill
                      machine: drill
                      duration: 80
                  - id: 2307-flange
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 50
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 175
                      - machine: lathe-manual
                        duration: 300
                    - id: face
                      machine: mill
                      duration: 190
                    - id: drill
                      machine: drill
                      duration: 60
                  - id: 2308-frame
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 45
                    - id: drill
                      machine: drill
                      duration: 145
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 230
                      - machine: weld-bay
                        duration: 320
                    - id: coat
                      machine: paint
                      duration: 90
                      family: red
                      pausable: false
                  - id: 2309-bracket
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 160
                      - machine: punch
                        duration: 240
                    - id: bend
                      machine: brake
                      duration: 175
                    - id: coat
                      machine: paint
                      duration: 70
                      family: red
                      pausable: false
                  - id: 2310-flange
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 60
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 280
                      - machine: lathe-manual
                        duration: 475
                    - id: face
                      machine: mill
                      duration: 95
                    - id: drill
                      machine: drill
                      duration: 70
                  - id: 2311-bracket
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 70
                      - machine: punch
                        duration: 105
                    - id: bend
                      machine: brake
                      duration: 145
                    - id: coat
                      machine: paint
                      duration: 60
                      family: red
                      pausable: false
                  - id: 2312-frame
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 90
                    - id: drill
                      machine: drill
                      duration: 125
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 210
                      - machine: weld-bay
                        duration: 295
                    - id: coat
                      machine: paint
                      duration: 125
                      family: black
                      pausable: false
                  - id: 2313-flange
                    dueAt: 2027-01-07T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 65
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 170
                      - machine: lathe-manual
                        duration: 290
                    - id: face
                      machine: mill
                      duration: 95
                    - id: drill
                      machine: drill
                      duration: 90
                  - id: 2314-frame
                    dueAt: 2027-01-07T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 50
                    - id: drill
                      machine: drill
                      duration: 55
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 160
                      - machine: weld-bay
                        duration: 225
                    - id: coat
                      machine: paint
                      duration: 100
                      family: black
                      pausable: false
                  - id: 2315-flange
                    dueAt: 2027-01-07T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 65
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 340
                      - machine: lathe-manual
                        duration: 580
                    - id: face
                      machine: mill
                      duration: 110
                    - id: drill
                      machine: drill
                      duration: 65
                  - id: 2316-hopper
                    dueAt: 2027-01-07T14:00
                    operations:
                    - id: cut
                      machine: laser
                      duration: 155
                    - id: bend
                      machine: brake
                      duration: 120
                    - id: weld
                      machine: weld-bay
                      duration: 380
                  - id: 2317-hopper
                    dueAt: 2027-01-07T14:00
                    operations:
                    - id: cut
                      machine: laser
                      duration: 115
                    - id: bend
                      machine: brake
                      duration: 145
                    - id: weld
                      machine: weld-bay
                      duration: 315
                  - id: 2318-hopper
                    dueAt: 2027-01-07T14:00
                    operations:
                    - id: cut
                      machine: laser
                      duration: 190
                    - id: bend
                      machine: brake
                      duration: 175
                    - id: weld
                      machine: weld-bay
                      duration: 240
                  - id: 2319-frame
                    dueAt: 2027-01-07T14:00
                    tardiness:
                      rate: 3
                    operations:
                    - id: saw
                      machine: saw
                      duration: 50
                    - id: drill
                      machine: drill
                      duration: 80
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 235
                      - machine: weld-bay
                        duration: 330
                    - id: coat
                      machine: paint
                      duration: 75
                      family: yellow
                      pausable: false
                  - id: 2320-frame
                    dueAt: 2027-01-07T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 90
                    - id: drill
                      machine: drill
                      duration: 115
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 155
                      - machine: weld-bay
                        duration: 215
                    - id: coat
                      machine: paint
                      duration: 115
                      family: white
                      pausable: false
                  - id: 2321-hopper
                    dueAt: 2027-01-07T14:00
                    tardiness:
                      rate: 3
                    operations:
                    - id: cut
                      machine: laser
                      duration: 240
                    - id: bend
                      machine: brake
                      duration: 135
                    - id: weld
                      machine: weld-bay
                      duration: 415
                  - id: 2322-hopper
                    dueAt: 2027-01-07T14:00
                    operations:
                    - id: cut
                      machine: laser
                      duration: 90
                    - id: bend
                      machine: brake
                      duration: 140
                    - id: weld
                      machine: weld-bay
                      duration: 270
                  - id: 2323-frame
                    dueAt: 2027-01-07T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 110
                    - id: drill
                      machine: drill
                      duration: 140
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 365
                      - machine: weld-bay
                        duration: 510
                    - id: coat
                      machine: paint
                      duration: 105
                      family: white
                      pausable: false
                  - id: 2324-flange
                    dueAt: 2027-01-07T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 65
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 210
                      - machine: lathe-manual
                        duration: 355
                    - id: face
                      machine: mill
                      duration: 80
                    - id: drill
                      machine: drill
                      duration: 85
                  - id: 2325-shaft
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 30
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 225
                      - machine: lathe-manual
                        duration: 380
                    - id: keyway
                      machine: mill
                      duration: 180
                  - id: 2326-cabinet
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 130
                      - machine: punch
                        duration: 195
                    - id: bend
                      machine: brake
                      duration: 115
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 265
                      - machine: weld-bay
                        duration: 370
                    - id: coat
                      machine: paint
                      duration: 105
                      family: red
                      pausable: false
                    - id: fit
                      machine: assembly
                      duration: 180
                  - id: 2327-cabinet
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 90
                      - machine: punch
                        duration: 135
                    - id: bend
                      machine: brake
                      duration: 155
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 215
                      - machine: weld-bay
                        duration: 300
                    - id: coat
                      machine: paint
                      duration: 65
                      family: white
                      pausable: false
                    - id: fit
                      machine: assembly
                      duration: 95
                  - id: 2328-cabinet
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 155
                      - machine: punch
                        duration: 230
                    - id: bend
                      machine: brake
                      duration: 195
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 195
                      - machine: weld-bay
                        duration: 275
                    - id: coat
                      machine: paint
                      duration: 145
                      family: white
                      pausable: false
                    - id: fit
                      machine: assembly
                      duration: 165
                  - id: 2329-flange
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 30
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 155
                      - machine: lathe-manual
                        duration: 265
                    - id: face
                      machine: mill
                      duration: 190
                    - id: drill
                      machine: drill
                      duration: 90
                  - id: 2330-shaft
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 35
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 270
                      - machine: lathe-manual
                        duration: 460
                    - id: keyway
                      machine: mill
                      duration: 120
                  - id: 2331-bracket
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 135
                      - machine: punch
                        duration: 200
                    - id: bend
                      machine: brake
                      duration: 65
                    - id: coat
                      machine: paint
                      duration: 125
                      family: yellow
                      pausable: false
                  - id: 2332-shaft
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 50
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 185
                      - machine: lathe-manual
                        duration: 315
                    - id: keyway
                      machine: mill
                      duration: 165
                  - id: 2333-bracket
                    dueAt: 2027-01-08T14:00
                    tardiness:
                      rate: 3
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 100
                      - machine: punch
                        duration: 150
                    - id: bend
                      machine: brake
                      duration: 100
                    - id: coat
                      machine: paint
                      duration: 140
                      family: yellow
                      pausable: false
                  - id: 2334-bracket
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 125
                      - machine: punch
                        duration: 190
                    - id: bend
                      machine: brake
                      duration: 100
                    - id: coat
                      machine: paint
                      duration: 110
                      family: yellow
                      pausable: false
                  - id: 2335-cabinet
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 110
                      - machine: punch
                        duration: 165
                    - id: bend
                      machine: brake
                      duration: 180
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 185
                      - machine: weld-bay
                        duration: 260
                    - id: coat
                      machine: paint
                      duration: 65
                      family: black
                      pausable: false
                    - id: fit
                      machine: assembly
                      duration: 165
                  - id: 2336-shaft
                    dueAt: 2027-01-08T14:00
                    tardiness:
                      rate: 3
                    operations:
                    - id: saw
                      machine: saw
                      duration: 35
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 300
                      - machine: lathe-manual
                        duration: 510
                    - id: keyway
                      machine: mill
                      duration: 230
                  - id: 2337-bracket
                    dueAt: 2027-01-11T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 185
                      - machine: punch
                        duration: 280
                    - id: bend
                      machine: brake
                      duration: 160
                    - id: coat
                      machine: paint
                      duration: 125
                      family: red
                      pausable: false
                  - id: 2338-flange
                    releaseAt: 2027-01-05T10:00
                    dueAt: 2027-01-11T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 90
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 205
                      - machine: lathe-manual
                        duration: 350
                    - id: face
                      machine: mill
                      duration: 110
                    - id: drill
                      machine: drill
                      duration: 105
                  - id: 2339-shaft
                    releaseAt: 2027-01-05T10:00
                    dueAt: 2027-01-11T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 35
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 130
                      - machine: lathe-manual
                        duration: 220
                    - id: keyway
                      machine: mill
                      duration: 150
                  - id: 2340-flange
                    releaseAt: 2027-01-05T10:00
                    dueAt: 2027-01-11T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 80
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 135
                      - machine: lathe-manual
                        duration: 230
                    - id: face
                      machine: mill
                      duration: 195
                    - id: drill
                      machine: drill
                      duration: 70
                  - id: 2341-hopper
                    dueAt: 2027-01-11T14:00
                    operations:
                    - id: cut
                      machine: laser
                      duration: 205
                    - id: bend
                      machine: brake
                      duration: 150
                    - id: weld
                      machine: weld-bay
                      duration: 300
                  - id: 2342-bracket
                    dueAt: 2027-01-11T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 85
                      - machine: punch
                        duration: 130
                    - id: bend
                      machine: brake
                      duration: 60
                    - id: coat
                      machine: paint
                      duration: 75
                      family: red
                      pausable: false
                  - id: 2343-shaft
                    dueAt: 2027-01-11T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 35
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 295
                      - machine: lathe-manual
                        duration: 500
                    - id: keyway
                      machine: mill
                      duration: 95
                  - id: 2344-bracket
                    releaseAt: 2027-01-05T10:00
                    dueAt: 2027-01-11T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 190
                      - machine: punch
                        duration: 285
                    - id: bend
                      machine: brake
                      duration: 145
                    - id: coat
                      machine: paint
                      duration: 140
                      family: black
                      pausable: false
                  - id: 2345-shaft
                    releaseAt: 2027-01-05T10:00
                    dueAt: 2027-01-11T14:00
                    tardiness:
                      rate: 3
                    operations:
                    - id: saw
                      machine: saw
                      duration: 25
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 275
                      - machine: lathe-manual
                        duration: 470
                    - id: keyway
                      machine: mill
                      duration: 175
                  - id: 2346-frame
                    dueAt: 2027-01-11T14:00
                    tardiness:
                      rate: 3
                    operations:
                    - id: saw
                      machine: saw
                      duration: 100
                    - id: drill
                      machine: drill
                      duration: 55
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 315
                      - machine: weld-bay
                        duration: 440
                    - id: coat
                      machine: paint
                      duration: 105
                      family: white
                      pausable: false
                  - id: 2347-frame
                    dueAt: 2027-01-11T14:00
                    tardiness:
                      rate: 3
                    operations:
                    - id: saw
                      machine: saw
                      duration: 115
                    - id: drill
                      machine: drill
                      duration: 105
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 215
                      - machine: weld-bay
                        duration: 300
                    - id: coat
                      machine: paint
                      duration: 120
                      family: red
                      pausable: false
                  - id: 2348-bracket
                    dueAt: 2027-01-11T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 120
                      - machine: punch
                        duration: 180
                    - id: bend
                      machine: brake
                      duration: 75
                    - id: coat
                      machine: paint
                      duration: 75
                      family: white
                      pausable: false
                  - id: 2349-flange
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 60
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 250
                      - machine: lathe-manual
                        duration: 425
                    - id: face
                      machine: mill
                      duration: 195
                    - id: drill
                      machine: drill
                      duration: 115
                  - id: 2350-cabinet
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 160
                      - machine: punch
                        duration: 240
                    - id: bend
                      machine: brake
                      duration: 135
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 300
                      - machine: weld-bay
                        duration: 420
                    - id: coat
                      machine: paint
                      duration: 75
                      family: black
                      pausable: false
                    - id: fit
                      machine: assembly
                      duration: 175
                  - id: 2351-bracket
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 170
                      - machine: punch
                        duration: 255
                    - id: bend
                      machine: brake
                      duration: 80
                    - id: coat
                      machine: paint
                      duration: 135
                      family: red
                      pausable: false
                  - id: 2352-frame
                    releaseAt: 2027-01-07T10:00
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 45
                    - id: drill
                      machine: drill
                      duration: 70
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 150
                      - machine: weld-bay
                        duration: 210
                    - id: coat
                      machine: paint
                      duration: 75
                      family: red
                      pausable: false
                  - id: 2353-flange
                    releaseAt: 2027-01-07T10:00
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 75
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 270
                      - machine: lathe-manual
                        duration: 460
                    - id: face
                      machine: mill
                      duration: 140
                    - id: drill
                      machine: drill
                      duration: 55
                  - id: 2354-flange
                    releaseAt: 2027-01-07T10:00
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 55
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 190
                      - machine: lathe-manual
                        duration: 325
                    - id: face
                      machine: mill
                      duration: 180
                    - id: drill
                      machine: drill
                      duration: 70
                  - id: 2355-hopper
                    releaseAt: 2027-01-07T10:00
                    dueAt: 2027-01-12T14:00
                    tardiness:
                      rate: 3
                    operations:
                    - id: cut
                      machine: laser
                      duration: 235
                    - id: bend
                      machine: brake
                      duration: 140
                    - id: weld
                      machine: weld-bay
                      duration: 350
                  - id: 2356-shaft
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 60
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 260
                      - machine: lathe-manual
                        duration: 440
                    - id: keyway
                      machine: mill
                      duration: 185
                  - id: 2357-flange
                    dueAt: 2027-01-12T14:00
                    tardiness:
                      rate: 3
                    operations:
                    - id: blank
                      machine: laser
                      duration: 90
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 310
                      - machine: lathe-manual
                        duration: 525
                    - id: face
                      machine: mill
                      duration: 115
                    - id: drill
                      machine: drill
                      duration: 95
                  - id: 2358-bracket
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 165
                      - machine: punch
                        duration: 250
                    - id: bend
                      machine: brake
                      duration: 155
                    - id: coat
                      machine: paint
                      duration: 105
                      family: yellow
                      pausable: false
                  - id: 2359-frame
                    releaseAt: 2027-01-07T10:00
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 55
                    - id: drill
                      machine: drill
                      duration: 55
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 275
                      - machine: weld-bay
                        duration: 385
                    - id: coat
                      machine: paint
                      duration: 110
                      family: yellow
                      pausable: false
                  - id: 2360-hopper
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: cut
                      machine: laser
                      duration: 230
                    - id: bend
                      machine: brake
                      duration: 90
                    - id: weld
                      machine: weld-bay
                      duration: 370
              "7-workshop-with-crews":
                value:
                  timeline:
                    start: 2027-01-04T06:00
                    zone: Europe/Warsaw
                    unit: MINUTES
                  options:
                    timeLimitSeconds: 2
                  objective: TOTAL_PENALTY
                  calendars:
                  - id: two-shifts
                    holidays:
                    - 2027-01-06
                    shifts:
                    - days:
                      - MONDAY
                      - TUESDAY
                      - WEDNESDAY
                      - THURSDAY
                      from: 06:00
                      to: 14:00
                    - days:
                      - MONDAY
                      - TUESDAY
                      - WEDNESDAY
                      - THURSDAY
                      from: 14:00
                      to: 22:00
                    - days:
                      - FRIDAY
                      from: 06:00
                      to: 14:00
                  - id: day-shift
                    holidays:
                    - 2027-01-06
                    shifts:
                    - days:
                      - MONDAY
                      - TUESDAY
                      - WEDNESDAY
                      - THURSDAY
                      from: 07:00
                      to: 15:00
                    - days:
                      - FRIDAY
                      from: 07:00
                      to: 13:00
                  - id: early
                    holidays:
                    - 2027-01-06
                    shifts:
                    - days:
                      - MONDAY
                      - TUESDAY
                      - WEDNESDAY
                      - THURSDAY
                      - FRIDAY
                      from: 06:00
                      to: 14:00
                  - id: late
                    holidays:
                    - 2027-01-06
                    shifts:
                    - days:
                      - MONDAY
                      - TUESDAY
                      - WEDNESDAY
                      - THURSDAY
                      from: 14:00
                      to: 22:00
                  - id: plater
                    holidays:
                    - 2027-01-06
                    shifts:
                    - days:
                      - MONDAY
                      - TUESDAY
                      - WEDNESDAY
                      - THURSDAY
                      - FRIDAY
                      from: 08:00
                      to: 16:00
                  machines:
                  - id: saw
                    calendar: day-shift
                  - id: laser
                    calendar: two-shifts
                    downtime:
                    - fromAt: 2027-01-07T06:00
                      toAt: 2027-01-07T10:00
                  - id: punch
                    calendar: day-shift
                  - id: brake
                    calendar: two-shifts
                  - id: lathe-cnc
                    calendar: two-shifts
                  - id: lathe-manual
                    calendar: day-shift
                  - id: mill
                    calendar: two-shifts
                    downtime:
                    - fromAt: 2027-01-11T14:00
                      toAt: 2027-01-11T22:00
                  - id: drill
                    calendar: day-shift
                  - id: weld-robot
                    calendar: two-shifts
                  - id: weld-bay
                    calendar: two-shifts
                  - id: paint
                    calendar: two-shifts
                    initialFamily: white
                    setups:
                    - from: white
                      to: yellow
                      duration: 15
                    - from: white
                      to: red
                      duration: 15
                    - from: white
                      to: black
                      duration: 15
                    - from: yellow
                      to: white
                      duration: 45
                    - from: yellow
                      to: red
                      duration: 15
                    - from: yellow
                      to: black
                      duration: 15
                    - from: red
                      to: white
                      duration: 60
                    - from: red
                      to: yellow
                      duration: 45
                    - from: red
                      to: black
                      duration: 15
                    - from: black
                      to: white
                      duration: 75
                    - from: black
                      to: yellow
                      duration: 60
                    - from: black
                      to: red
                      duration: 45
                  - id: assembly
                    calendar: day-shift
                  resources:
                  - id: welders
                    availability:
                    - calendar: early
                      capacity: 2
                    - calendar: late
                      capacity: 1
                  - id: frame-jig
                  - id: robot-operator
                    calendar: two-shifts
                    leave:
                    - fromAt: 2027-01-08T06:00
                      toAt: 2027-01-08T10:00
                  materials:
                  - id: steel-bar
                    stock: 18
                    arrivals:
                    - timeAt: 2027-01-07T07:00
                      amount: 40
                  orders:
                  - id: 2301-cabinet
                    dueAt: 2027-01-04T15:00
                    operations:
                    - id: coat
                      machine: paint
                      duration: 50
                      family: white
                      pausable: false
                      plannedStartAt: 2027-01-04T06:00
                      pinned: true
                    - id: fit
                      machine: assembly
                      duration: 125
                  - id: 2302-frame
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: weld
                      machine: weld-robot
                      duration: 135
                      plannedStartAt: 2027-01-04T06:00
                      pinned: true
                      demands:
                        frame-jig: 1
                        robot-operator: 1
                    - id: coat
                      machine: paint
                      duration: 75
                      family: red
                      pausable: false
                  - id: 2303-shaft
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: turn
                      machine: lathe-cnc
                      duration: 80
                      plannedStartAt: 2027-01-04T06:00
                      pinned: true
                    - id: keyway
                      machine: mill
                      duration: 205
                  - id: 2304-hopper
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: bend
                      machine: brake
                      duration: 45
                      plannedStartAt: 2027-01-04T06:00
                      pinned: true
                    - id: weld
                      machine: weld-bay
                      duration: 305
                      demands:
                        welders: 1
                  - id: 2305-shaft
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 25
                      consumes:
                        steel-bar: 2
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 125
                      - machine: lathe-manual
                        duration: 210
                    - id: keyway
                      machine: mill
                      duration: 150
                  - id: 2306-flange
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 90
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 360
                      - machine: lathe-manual
                        duration: 610
                    - id: face
                      machine: mill
                      duration: 65
                    - id: drill
                      machine: drill
                      duration: 80
                  - id: 2307-flange
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 50
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 175
                      - machine: lathe-manual
                        duration: 300
                    - id: face
                      machine: mill
                      duration: 190
                    - id: drill
                      machine: drill
                      duration: 60
                  - id: 2308-frame
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 45
                      consumes:
                        steel-bar: 2
                    - id: drill
                      machine: drill
                      duration: 145
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 230
                        demands:
                          robot-operator: 1
                      - machine: weld-bay
                        duration: 320
                        demands:
                          welders: 1
                      demands:
                        frame-jig: 1
                    - id: coat
                      machine: paint
                      duration: 90
                      family: red
                      pausable: false
                  - id: 2309-bracket
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 160
                      - machine: punch
                        duration: 240
                    - id: bend
                      machine: brake
                      duration: 175
                    - id: coat
                      machine: paint
                      duration: 70
                      family: red
                      pausable: false
                  - id: 2310-flange
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 60
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 280
                      - machine: lathe-manual
                        duration: 475
                    - id: face
                      machine: mill
                      duration: 95
                    - id: drill
                      machine: drill
                      duration: 70
                  - id: 2311-bracket
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 70
                      - machine: punch
                        duration: 105
                    - id: bend
                      machine: brake
                      duration: 145
                    - id: coat
                      machine: paint
                      duration: 60
                      family: red
                      pausable: false
                  - id: 2312-frame
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 90
                      consumes:
                        steel-bar: 2
                    - id: drill
                      machine: drill
                      duration: 125
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 210
                        demands:
                          robot-operator: 1
                      - machine: weld-bay
                        duration: 295
                        demands:
                          welders: 2
                      demands:
                        frame-jig: 1
                    - id: coat
                      machine: paint
                      duration: 125
                      family: black
                      pausable: false
                  - id: 2313-flange
                    dueAt: 2027-01-07T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 65
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 170
                      - machine: lathe-manual
                        duration: 290
                    - id: face
                      machine: mill
                      duration: 95
                    - id: drill
                      machine: drill
                      duration: 90
                  - id: 2314-frame
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 50
                      consumes:
                        steel-bar: 2
                    - id: drill
                      machine: drill
                      duration: 55
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 160
                        demands:
                          robot-operator: 1
                      - machine: weld-bay
                        duration: 225
                        demands:
                          welders: 2
                      demands:
                        frame-jig: 1
                    - id: coat
                      machine: paint
                      duration: 100
                      family: black
                      pausable: false
                  - id: 2315-flange
                    dueAt: 2027-01-07T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 65
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 340
                      - machine: lathe-manual
                        duration: 580
                    - id: face
                      machine: mill
                      duration: 110
                    - id: drill
                      machine: drill
                      duration: 65
                  - id: 2316-hopper
                    dueAt: 2027-01-07T14:00
                    operations:
                    - id: cut
                      machine: laser
                      duration: 155
                    - id: bend
                      machine: brake
                      duration: 120
                    - id: weld
                      machine: weld-bay
                      duration: 380
                      demands:
                        welders: 1
                  - id: 2317-hopper
                    dueAt: 2027-01-07T14:00
                    operations:
                    - id: cut
                      machine: laser
                      duration: 115
                    - id: bend
                      machine: brake
                      duration: 145
                    - id: weld
                      machine: weld-bay
                      duration: 315
                      demands:
                        welders: 1
                  - id: 2318-hopper
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: cut
                      machine: laser
                      duration: 190
                    - id: bend
                      machine: brake
                      duration: 175
                    - id: weld
                      machine: weld-bay
                      duration: 240
                      demands:
                        welders: 1
                  - id: 2319-frame
                    dueAt: 2027-01-07T14:00
                    tardiness:
                      rate: 3
                    operations:
                    - id: saw
                      machine: saw
                      duration: 50
                      consumes:
                        steel-bar: 2
                    - id: drill
                      machine: drill
                      duration: 80
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 235
                        demands:
                          robot-operator: 1
                      - machine: weld-bay
                        duration: 330
                        demands:
                          welders: 1
                      demands:
                        frame-jig: 1
                    - id: coat
                      machine: paint
                      duration: 75
                      family: yellow
                      pausable: false
                  - id: 2320-frame
                    dueAt: 2027-01-07T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 90
                      consumes:
                        steel-bar: 2
                    - id: drill
                      machine: drill
                      duration: 115
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 155
                        demands:
                          robot-operator: 1
                      - machine: weld-bay
                        duration: 215
                        demands:
                          welders: 2
                      demands:
                        frame-jig: 1
                    - id: coat
                      machine: paint
                      duration: 115
                      family: white
                      pausable: false
                  - id: 2321-hopper
                    dueAt: 2027-01-07T14:00
                    tardiness:
                      rate: 3
                    operations:
                    - id: cut
                      machine: laser
                      duration: 240
                    - id: bend
                      machine: brake
                      duration: 135
                    - id: weld
                      machine: weld-bay
                      duration: 415
                      demands:
                        welders: 1
                  - id: 2322-hopper
                    dueAt: 2027-01-07T14:00
                    operations:
                    - id: cut
                      machine: laser
                      duration: 90
                    - id: bend
                      machine: brake
                      duration: 140
                    - id: weld
                      machine: weld-bay
                      duration: 270
                      demands:
                        welders: 1
                  - id: 2323-frame
                    dueAt: 2027-01-07T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 110
                      consumes:
                        steel-bar: 2
                    - id: drill
                      machine: drill
                      duration: 140
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 365
                        demands:
                          robot-operator: 1
                      - machine: weld-bay
                        duration: 510
                        demands:
                          welders: 1
                      demands:
                        frame-jig: 1
                    - id: coat
                      machine: paint
                      duration: 105
                      family: white
                      pausable: false
                  - id: 2324-flange
                    dueAt: 2027-01-07T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 65
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 210
                      - machine: lathe-manual
                        duration: 355
                    - id: face
                      machine: mill
                      duration: 80
                    - id: drill
                      machine: drill
                      duration: 85
                  - id: 2325-shaft
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 30
                      consumes:
                        steel-bar: 2
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 225
                      - machine: lathe-manual
                        duration: 380
                    - id: keyway
                      machine: mill
                      duration: 180
                  - id: 2326-cabinet
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 130
                      - machine: punch
                        duration: 195
                    - id: bend
                      machine: brake
                      duration: 115
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 265
                        demands:
                          robot-operator: 1
                      - machine: weld-bay
                        duration: 370
                        demands:
                          welders: 1
                    - id: coat
                      machine: paint
                      duration: 105
                      family: red
                      pausable: false
                    - id: fit
                      machine: assembly
                      duration: 180
                  - id: 2327-cabinet
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 90
                      - machine: punch
                        duration: 135
                    - id: bend
                      machine: brake
                      duration: 155
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 215
                        demands:
                          robot-operator: 1
                      - machine: weld-bay
                        duration: 300
                        demands:
                          welders: 1
                    - id: coat
                      machine: paint
                      duration: 65
                      family: white
                      pausable: false
                    - id: fit
                      machine: assembly
                      duration: 95
                  - id: 2328-cabinet
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 155
                      - machine: punch
                        duration: 230
                    - id: bend
                      machine: brake
                      duration: 195
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 195
                        demands:
                          robot-operator: 1
                      - machine: weld-bay
                        duration: 275
                        demands:
                          welders: 1
                    - id: coat
                      machine: paint
                      duration: 145
                      family: white
                      pausable: false
                    - id: fit
                      machine: assembly
                      duration: 165
                  - id: 2329-flange
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 30
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 155
                      - machine: lathe-manual
                        duration: 265
                    - id: face
                      machine: mill
                      duration: 190
                    - id: drill
                      machine: drill
                      duration: 90
                  - id: 2330-shaft
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 35
                      consumes:
                        steel-bar: 2
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 270
                      - machine: lathe-manual
                        duration: 460
                    - id: keyway
                      machine: mill
                      duration: 120
                  - id: 2331-bracket
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 135
                      - machine: punch
                        duration: 200
                    - id: bend
                      machine: brake
                      duration: 65
                    - id: coat
                      machine: paint
                      duration: 125
                      family: yellow
                      pausable: false
                  - id: 2332-shaft
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 50
                      consumes:
                        steel-bar: 2
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 185
                      - machine: lathe-manual
                        duration: 315
                    - id: keyway
                      machine: mill
                      duration: 165
                  - id: 2333-bracket
                    dueAt: 2027-01-08T14:00
                    tardiness:
                      rate: 3
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 100
                      - machine: punch
                        duration: 150
                    - id: bend
                      machine: brake
                      duration: 100
                    - id: coat
                      machine: paint
                      duration: 140
                      family: yellow
                      pausable: false
                  - id: 2334-bracket
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 125
                      - machine: punch
                        duration: 190
                    - id: bend
                      machine: brake
                      duration: 100
                    - id: coat
                      machine: paint
                      duration: 110
                      family: yellow
                      pausable: false
                  - id: 2335-cabinet
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 110
                      - machine: punch
                        duration: 165
                    - id: bend
                      machine: brake
                      duration: 180
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 185
                        demands:
                          robot-operator: 1
                      - machine: weld-bay
                        duration: 260
                        demands:
                          welders: 1
                    - id: coat
                      machine: paint
                      duration: 65
                      family: black
                      pausable: false
                    - id: fit
                      machine: assembly
                      duration: 165
                  - id: 2336-shaft
                    dueAt: 2027-01-08T14:00
                    tardiness:
                      rate: 3
                    operations:
                    - id: saw
                      machine: saw
                      duration: 35
                      consumes:
                        steel-bar: 2
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 300
                      - machine: lathe-manual
                        duration: 510
                    - id: keyway
                      machine: mill
                      duration: 230
                  - id: 2337-bracket
                    dueAt: 2027-01-11T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 185
                      - machine: punch
                        duration: 280
                    - id: bend
                      machine: brake
                      duration: 160
                    - id: coat
                      machine: paint
                      duration: 125
                      family: red
                      pausable: false
                  - id: 2338-flange
                    releaseAt: 2027-01-05T10:00
                    dueAt: 2027-01-11T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 90
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 205
                      - machine: lathe-manual
                        duration: 350
                    - id: face
                      machine: mill
                      duration: 110
                    - id: drill
                      machine: drill
                      duration: 105
                  - id: 2339-shaft
                    releaseAt: 2027-01-05T10:00
                    dueAt: 2027-01-11T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 35
                      consumes:
                        steel-bar: 2
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 130
                      - machine: lathe-manual
                        duration: 220
                    - id: keyway
                      machine: mill
                      duration: 150
                    - id: plate
                      duration: 480
                      calendar: plater
                  - id: 2340-flange
                    releaseAt: 2027-01-05T10:00
                    dueAt: 2027-01-11T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 80
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 135
                      - machine: lathe-manual
                        duration: 230
                    - id: face
                      machine: mill
                      duration: 195
                    - id: drill
                      machine: drill
                      duration: 70
                  - id: 2341-hopper
                    dueAt: 2027-01-11T14:00
                    operations:
                    - id: cut
                      machine: laser
                      duration: 205
                    - id: bend
                      machine: brake
                      duration: 150
                    - id: weld
                      machine: weld-bay
                      duration: 300
                      demands:
                        welders: 1
                  - id: 2342-bracket
                    dueAt: 2027-01-11T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 85
                      - machine: punch
                        duration: 130
                    - id: bend
                      machine: brake
                      duration: 60
                    - id: coat
                      machine: paint
                      duration: 75
                      family: red
                      pausable: false
                  - id: 2343-shaft
                    dueAt: 2027-01-11T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 35
                      consumes:
                        steel-bar: 2
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 295
                      - machine: lathe-manual
                        duration: 500
                    - id: keyway
                      machine: mill
                      duration: 95
                    - id: plate
                      duration: 480
                      calendar: plater
                  - id: 2344-bracket
                    releaseAt: 2027-01-05T10:00
                    dueAt: 2027-01-11T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 190
                      - machine: punch
                        duration: 285
                    - id: bend
                      machine: brake
                      duration: 145
                    - id: coat
                      machine: paint
                      duration: 140
                      family: black
                      pausable: false
                  - id: 2345-shaft
                    releaseAt: 2027-01-05T10:00
                    dueAt: 2027-01-11T14:00
                    tardiness:
                      rate: 3
                    operations:
                    - id: saw
                      machine: saw
                      duration: 25
                      consumes:
                        steel-bar: 2
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 275
                      - machine: lathe-manual
                        duration: 470
                    - id: keyway
                      machine: mill
                      duration: 175
                    - id: plate
                      duration: 480
                      calendar: plater
                  - id: 2346-frame
                    dueAt: 2027-01-11T14:00
                    tardiness:
                      rate: 3
                    operations:
                    - id: saw
                      machine: saw
                      duration: 100
                      consumes:
                        steel-bar: 2
                    - id: drill
                      machine: drill
                      duration: 55
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 315
                        demands:
                          robot-operator: 1
                      - machine: weld-bay
                        duration: 440
                        demands:
                          welders: 1
                      demands:
                        frame-jig: 1
                    - id: coat
                      machine: paint
                      duration: 105
                      family: white
                      pausable: false
                  - id: 2347-frame
                    dueAt: 2027-01-11T14:00
                    tardiness:
                      rate: 3
                    operations:
                    - id: saw
                      machine: saw
                      duration: 115
                      consumes:
                        steel-bar: 2
                    - id: drill
                      machine: drill
                      duration: 105
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 215
                        demands:
                          robot-operator: 1
                      - machine: weld-bay
                        duration: 300
                        demands:
                          welders: 2
                      demands:
                        frame-jig: 1
                    - id: coat
                      machine: paint
                      duration: 120
                      family: red
                      pausable: false
                  - id: 2348-bracket
                    dueAt: 2027-01-11T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 120
                      - machine: punch
                        duration: 180
                    - id: bend
                      machine: brake
                      duration: 75
                    - id: coat
                      machine: paint
                      duration: 75
                      family: white
                      pausable: false
                  - id: 2349-flange
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 60
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 250
                      - machine: lathe-manual
                        duration: 425
                    - id: face
                      machine: mill
                      duration: 195
                    - id: drill
                      machine: drill
                      duration: 115
                  - id: 2350-cabinet
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 160
                      - machine: punch
                        duration: 240
                    - id: bend
                      machine: brake
                      duration: 135
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 300
                        demands:
                          robot-operator: 1
                      - machine: weld-bay
                        duration: 420
                        demands:
                          welders: 1
                    - id: coat
                      machine: paint
                      duration: 75
                      family: black
                      pausable: false
                    - id: fit
                      machine: assembly
                      duration: 175
                  - id: 2351-bracket
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 170
                      - machine: punch
                        duration: 255
                    - id: bend
                      machine: brake
                      duration: 80
                    - id: coat
                      machine: paint
                      duration: 135
                      family: red
                      pausable: false
                  - id: 2352-frame
                    releaseAt: 2027-01-07T10:00
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 45
                      consumes:
                        steel-bar: 2
                    - id: drill
                      machine: drill
                      duration: 70
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 150
                        demands:
                          robot-operator: 1
                      - machine: weld-bay
                        duration: 210
                        demands:
                          welders: 2
                      demands:
                        frame-jig: 1
                    - id: coat
                      machine: paint
                      duration: 75
                      family: red
                      pausable: false
                  - id: 2353-flange
                    releaseAt: 2027-01-07T10:00
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 75
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 270
                      - machine: lathe-manual
                        duration: 460
                    - id: face
                      machine: mill
                      duration: 140
                    - id: drill
                      machine: drill
                      duration: 55
                  - id: 2354-flange
                    releaseAt: 2027-01-07T10:00
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 55
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 190
                      - machine: lathe-manual
                        duration: 325
                    - id: face
                      machine: mill
                      duration: 180
                    - id: drill
                      machine: drill
                      duration: 70
                  - id: 2355-hopper
                    releaseAt: 2027-01-07T10:00
                    dueAt: 2027-01-12T14:00
                    tardiness:
                      rate: 3
                    operations:
                    - id: cut
                      machine: laser
                      duration: 235
                    - id: bend
                      machine: brake
                      duration: 140
                    - id: weld
                      machine: weld-bay
                      duration: 350
                      demands:
                        welders: 1
                  - id: 2356-shaft
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 60
                      consumes:
                        steel-bar: 2
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 260
                      - machine: lathe-manual
                        duration: 440
                    - id: keyway
                      machine: mill
                      duration: 185
                    - id: plate
                      duration: 480
                      calendar: plater
                  - id: 2357-flange
                    dueAt: 2027-01-12T14:00
                    tardiness:
                      rate: 3
                    operations:
                    - id: blank
                      machine: laser
                      duration: 90
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 310
                      - machine: lathe-manual
                        duration: 525
                    - id: face
                      machine: mill
                      duration: 115
                    - id: drill
                      machine: drill
                      duration: 95
                  - id: 2358-bracket
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 165
                      - machine: punch
                        duration: 250
                    - id: bend
                      machine: brake
                      duration: 155
                    - id: coat
                      machine: paint
                      duration: 105
                      family: yellow
                      pausable: false
                  - id: 2359-frame
                    releaseAt: 2027-01-07T10:00
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 55
                      consumes:
                        steel-bar: 2
                    - id: drill
                      machine: drill
                      duration: 55
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 275
                        demands:
                          robot-operator: 1
                      - machine: weld-bay
                        duration: 385
                        demands:
                          welders: 1
                      demands:
                        frame-jig: 1
                    - id: coat
                      machine: paint
                      duration: 110
                      family: yellow
                      pausable: false
                  - id: 2360-hopper
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: cut
                      machine: laser
                      duration: 230
                    - id: bend
                      machine: brake
                      duration: 90
                    - id: weld
                      machine: weld-bay
                      duration: 370
                      demands:
                        welders: 1
              "8-replan-after-a-breakdown":
                value:
                  timeline:
                    start: 2027-01-11T06:00
                    zone: Europe/Warsaw
                    unit: HOURS
                  nowAt: 2027-01-11T08:00
                  frozenUntilAt: 2027-01-11T11:00
                  objective: TOTAL_COST
                  moveCost:
                    fixed: 0.5
                  calendars:
                  - id: days
                    shifts:
                    - days:
                      - MONDAY
                      - TUESDAY
                      - WEDNESDAY
                      - THURSDAY
                      - FRIDAY
                      from: 06:00
                      to: 14:00
                  machines:
                  - id: laser
                    calendar: days
                  - id: paint
                    calendar: days
                    downtime:
                    - fromAt: 2027-01-11T08:00
                      toAt: 2027-01-11T12:00
                  orders:
                  - id: railing
                    dueAt: 2027-01-11T12:00
                    operations:
                    - id: cut
                      machine: laser
                      duration: 2
                      actualStartAt: 2027-01-08T09:00
                      actualEndAt: 2027-01-08T11:30
                    - id: coat
                      machine: paint
                      duration: 3
                      plannedStartAt: 2027-01-11T08:00
                  - id: gate
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: cut
                      machine: laser
                      duration: 6
                      actualStartAt: 2027-01-08T12:00
                    - id: coat
                      machine: paint
                      duration: 3
                      plannedStartAt: 2027-01-12T08:00
                  - id: brackets
                    dueAt: 2027-01-13T12:00
                    operations:
                    - id: cut
                      machine: laser
                      duration: 4
                      plannedStartAt: 2027-01-11T10:00
          text/plain:
            schema:
              type: string
            examples:
              fjsp:
                value: |
                  # 3 orders, 3 machines, 1.75 machines per operation. Then for each order its number of operations,
                  # and for each of those its number of machines and as many pairs of machine and duration.
                  3 3 1.75
                  3   2 1 4 2 6   1 3 3           2 1 2 2 2
                  2   2 1 3 3 5   3 1 6 2 4 3 5
                  3   1 2 2       2 2 5 3 3       1 1 3
              jsplib:
                value: |
                  # 3 orders, 3 machines; then for each order its pairs of machine and duration
                  3 3
                  0 4  1 3  2 2
                  1 2  0 5  2 3
                  2 4  1 4  0 1
              taillard:
                value: |
                  Nb of jobs, Nb of Machines, Time seed, Machine seed, Upper bound, Lower bound
                  3 3 0 0 14 10
                  Times
                  4 3 2
                  2 5 3
                  4 4 1
                  Machines
                  1 2 3
                  2 1 3
                  3 2 1
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/FileUpload"
          text/csv:
            schema:
              type: string
            examples:
              template:
                value: |
                  order,operation,machine,duration,release,due,earliness.rate,tardiness.rate
                  Frame,10,saw,1.5,0,8,1,4
                  Frame,20,mill,3,,,,
                  Frame,30,paint,2,,,,
                  Shaft,10,saw,2,1,7,,2
                  Shaft,20,lathe 1|lathe 2,4,,,,
                  Cover,10,mill,2.5,0,5,,1
                  Cover,20,paint,1,,,,
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: "The result, in the form that `Accept` asks for. Without a\
            \ schedule, each form gives the status and the conflict."
          headers:
            Termin-Status:
              description: The result's `status`.
              schema:
                type: string
            Content-Disposition:
              description: "A file name, except for JSON."
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/JobShopResult"
            text/csv:
              schema:
                type: string
                format: binary
                description: "The schedule's rows, in UTF-8."
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
                description: "The schedule, a summary and details."
            image/svg+xml:
              schema:
                type: string
                format: binary
                description: A Gantt chart.
        "400":
          description: The body cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "413":
          description: The body is past a size limit.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "415":
          description: The route does not take this content type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: The request is wrong; `errors` has all its faults.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "406":
          description: '`Accept` allows none of the forms.'
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/job-shop/jobs:
    post:
      tags:
      - job-shop
      summary: "Submit a job, and come back for the result"
      description: Answers once the job is safely stored. The time limit may be up
        to 24 hours.
      operationId: submitJobShop
      parameters:
      - name: format
        in: query
        description: "The body's format, if it cannot be told from the content."
        schema:
          type: string
          enum:
          - json
          - jsplib
          - taillard
          - fjsp
          - csv
          - xlsx
      - name: timeline.start
        in: query
        description: Replaces the body's `timeline.start`.
        schema:
          type: string
          description: "The date and time of time 0, such as `2027-01-04T06:00`. Nothing\
            \ starts before it."
      - name: timeline.zone
        in: query
        description: Replaces the body's `timeline.zone`.
        schema:
          type: string
          description: "The zone of shifts, of results and of date-times without an\
            \ offset: an IANA name such as `Europe/Warsaw`, or a fixed offset such\
            \ as `+01:00`. Default: the offset of `start`, or else UTC with a warning."
      - name: timeline.unit
        in: query
        description: Replaces the body's `timeline.unit`.
        schema:
          type: string
          description: "The unit of all times and durations. It is elapsed time: a\
            \ day is always 24 hours."
          enum:
          - SECONDS
          - MINUTES
          - HOURS
          - DAYS
      - name: timeline.workdayHours
        in: query
        description: Replaces the body's `timeline.workdayHours`.
        schema:
          type: number
          format: double
          description: "With the unit `DAYS`: how many working hours a duration or\
            \ setup of 1 is. Default 24. Lags, points in time and results stay in\
            \ days of 24 hours."
          maximum: 24
      - name: timeline.dateOnlyDue
        in: query
        description: Replaces the body's `timeline.dateOnlyDue`.
        schema:
          type: string
          description: What a due date or deadline without a time of day means. Default
            `START_OF_DAY`.
          enum:
          - START_OF_DAY
          - END_OF_DAY
      - name: objective
        in: query
        description: Replaces the body's `objective`.
        schema:
          type: string
          description: "What to minimise. Default `MAX_PENALTY`, or `MAKESPAN` if\
            \ nothing has a `due`."
          enum:
          - MAX_PENALTY
          - TOTAL_PENALTY
          - TOTAL_COST
          - MAKESPAN
          - MAX_LATENESS
      - name: placement
        in: query
        description: Replaces the body's `placement`.
        schema:
          type: string
          description: "Where work goes that has room to spare. `EARLY` (default)\
            \ starts it as soon as it can. `LATE` starts it as late as it can without\
            \ passing a due date, or the makespan where there is none."
          enum:
          - EARLY
          - LATE
      - name: timeStep
        in: query
        description: Replaces the body's `timeStep`.
        schema:
          type: number
          format: double
          description: "Starts are multiples of it; 0 means continuous time, which\
            \ `TOTAL_PENALTY` and `TOTAL_COST` cannot take. Default: the largest of\
            \ 1, 0.1, 0.01 and 0.001 that fits every time. If none does, then with\
            \ a `timeline` the largest of a minute, a second and a millisecond that\
            \ does."
          minimum: 0
      - name: timeLimitSeconds
        in: query
        description: Replaces the body's `timeLimitSeconds`.
        schema:
          type: number
          format: double
          description: "Wall time of the solve, which ends sooner once the optimum\
            \ is proved. At most 60 for `solve`. Default 10."
          exclusiveMinimum: 0
          maximum: 86400
      - name: method
        in: query
        description: Replaces the body's `method`.
        schema:
          type: string
          description: Forces one method; a 422 gives the reason if it cannot take
            the request. Default `AUTO`.
          enum:
          - AUTO
          - BRANCH_AND_BOUND
          - LOCAL_SEARCH
          - GEOMETRIC_DP
          - CP_SAT
      - name: threads
        in: query
        description: Replaces the body's `threads`.
        schema:
          type: integer
          format: int32
          description: "The most threads to use. Default: as many as the service grants."
          minimum: 1
      - name: seed
        in: query
        description: Replaces the body's `seed`.
        schema:
          type: integer
          format: int64
          description: The seed of every random choice. Default 0.
      - name: workLimit
        in: query
        description: Replaces the body's `workLimit`.
        schema:
          type: integer
          format: int64
          description: "The most search steps (moves, nodes). With one thread and\
            \ a work limit that ends the search, the schedule repeats exactly."
          minimum: 1
      - name: callbackUrl
        in: query
        description: Replaces the body's `callbackUrl`.
        schema:
          type: string
          description: "Jobs only: gets the job by POST when it ends. Its host must\
            \ be on the operator's allow list."
      - name: now
        in: query
        description: Replaces the body's `now`.
        schema:
          type: number
          format: double
          description: Nothing that has not begun starts before it. Default 0.
      - name: nowAt
        in: query
        description: Replaces the body's `nowAt`.
        schema:
          type: string
          description: '`now` as a date-time.'
      - name: frozenUntil
        in: query
        description: Replaces the body's `frozenUntil`.
        schema:
          type: number
          format: double
          description: "Work that is planned to start before it stays, as if pinned.\
            \ Where that has become impossible it moves, with a warning."
      - name: frozenUntilAt
        in: query
        description: Replaces the body's `frozenUntilAt`.
        schema:
          type: string
          description: '`frozenUntil` as a date-time.'
      - name: Idempotency-Key
        in: header
        description: "Makes a retry safe: the same key and request give the first\
          \ job again. With another request it is a 422."
        required: false
        schema:
          type: string
          maxLength: 255
          minLength: 1
      - name: dateOrder
        in: query
        description: "For a table: how to read 03/04/2027."
        schema:
          type: string
          enum:
          - DMY
          - MDY
          - YMD
      - name: decimal
        in: query
        description: "For a table: its decimal mark."
        schema:
          type: string
          enum:
          - POINT
          - COMMA
      - name: encoding
        in: query
        description: "For a table: its code page, such as `windows-1250`."
        schema:
          type: string
      - name: sheet
        in: query
        description: "For a table: the name of the workbook's sheet."
        schema:
          type: string
      - name: capacity
        in: query
        description: "For a table: which columns are resources, and how much there\
          \ is: `crew:4,crane:1`."
        schema:
          type: string
      - name: column
        in: query
        description: "For a table: what a column is, as `heading:field`. `heading:`\
          \ ignores it, and `sheet!heading:field` is for one sheet."
        schema:
          type: array
          items:
            type: string
      requestBody:
        description: "The request, or a file that stands for it."
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/JobShopRequest"
            examples:
              "0-shifts-and-dates":
                value:
                  timeline:
                    start: 2027-01-08T06:00
                    zone: Europe/Warsaw
                    unit: HOURS
                  calendars:
                  - id: days
                    shifts:
                    - days:
                      - MONDAY
                      - TUESDAY
                      - WEDNESDAY
                      - THURSDAY
                      from: 06:00
                      to: 14:00
                    - days:
                      - FRIDAY
                      from: 06:00
                      to: 12:00
                  machines:
                  - id: laser
                    calendar: days
                  - id: paint
                    calendar: days
                    setups:
                    - from: white
                      to: red
                      duration: 1
                    - from: red
                      to: white
                      duration: 3
                  orders:
                  - id: gate
                    dueAt: 2027-01-11T12:00
                    operations:
                    - id: cut
                      machine: laser
                      duration: 5
                    - id: coat
                      machine: paint
                      duration: 3
                      family: red
                  - id: railing
                    dueAt: 2027-01-08T12:00
                    operations:
                    - id: cut
                      machine: laser
                      duration: 2
                    - id: coat
                      machine: paint
                      duration: 3
                      family: white
              "1-just-in-time":
                value:
                  machines:
                  - id: saw
                  - id: lathe
                  - id: paint
                  orders:
                  - id: shaft
                    dueFrom: 11
                    due: 12
                    earliness:
                      rate: 1
                    tardiness:
                      rate: 4
                    operations:
                    - machine: saw
                      duration: 3
                    - machine: lathe
                      duration: 5
                    - machine: paint
                      duration: 2
                  - id: flange
                    release: 2
                    due: 9
                    tardiness:
                      rate: 2
                    operations:
                    - machine: lathe
                      duration: 4
                    - machine: paint
                      duration: 3
                  - id: bracket
                    due: 14
                    earliness:
                      rate: 2
                    operations:
                    - machine: saw
                      duration: 4
                    - machine: paint
                      duration: 2
              "2-assembly":
                value:
                  machines:
                  - id: laser
                  - id: welding
                  - id: bench
                  orders:
                  - id: frame
                    operations:
                    - id: cut
                      machine: laser
                      duration: 1.5
                    - id: weld
                      machine: welding
                      duration: 3
                  - id: cover
                    deadline: 8
                    operations:
                    - id: cut
                      machine: laser
                      duration: 2
                    - id: weld
                      machine: welding
                      duration: 1.5
                  - id: cabinet
                    due: 8
                    tardiness:
                      fixed: 50
                      rate: 10
                      exponent: 1.5
                    operations:
                    - id: assemble
                      machine: bench
                      duration: 2
                  - id: repair
                    due: 4
                    tardiness:
                      points:
                      - x: 2
                        cost: 10
                      - x: 4
                        cost: 80
                    operations:
                    - machine: welding
                      duration: 2.5
                  precedences:
                  - before:
                      order: frame
                    after:
                      order: cabinet
                    lag: 0.5
                  - before:
                      order: cover
                      operation: weld
                    after:
                      order: cabinet
                  timeStep: 0.5
                  options:
                    timeLimitSeconds: 5
              "3-fixed-sequence":
                value:
                  machines:
                  - id: oven
                    sequence:
                    - order: rye
                    - order: rolls
                  orders:
                  - id: rye
                    due: 6
                    earliness:
                      rate: 1
                    operations:
                    - machine: oven
                      duration: 3
                  - id: rolls
                    due: 7
                    tardiness:
                      rate: 3
                    operations:
                    - machine: oven
                      duration: 2
                  timeStep: 0
              "4-conflicting-deadlines":
                value:
                  machines:
                  - id: press
                  orders:
                  - id: doors
                    deadline: 6
                    operations:
                    - machine: press
                      duration: 4
                  - id: bonnets
                    release: 1
                    deadline: 7
                    operations:
                    - machine: press
                      duration: 4
                  - id: roofs
                    deadline: 30
                    operations:
                    - machine: press
                      duration: 5
              "5-lots-and-costs":
                value:
                  objective: TOTAL_COST
                  machines:
                  - id: saw
                    efficiency: 1.25
                  - id: bench
                    capacity: 2
                  - id: booth
                    defaultSetup: 30
                    setupRate: 0.5
                  - id: sewing
                  materials:
                  - id: boards
                    stock: 35
                    arrivals:
                    - time: 120
                      amount: 50
                  orders:
                  - id: oak-chairs
                    quantity: 40
                    due: 420
                    flowRate: 0.1
                    operations:
                    - id: cut
                      machine: saw
                      duration: 10
                      durationPerUnit: 1
                      transferQuantity: 10
                      consumes:
                        boards: 20.0
                    - id: sand
                      machine: bench
                      durationPerUnit: 2
                      maxWaitAfter: 60
                    - id: lacquer
                      family: clear
                      waitAfter: 90
                      alternatives:
                      - id: booth
                        machine: booth
                        duration: 45
                      - id: outside
                        duration: 240
                        cost: 80
                    - id: sew
                      machine: sewing
                      durationPerUnit: 3
                      after:
                      - cut
                    - id: assemble
                      machine: bench
                      durationPerUnit: 1.5
                      after:
                      - lacquer
                      - sew
                  - id: black-stools
                    quantity: 30
                    due: 480
                    flowRate: 0.1
                    operations:
                    - id: cut
                      machine: saw
                      duration: 10
                      durationPerUnit: 1
                      transferQuantity: 10
                      consumes:
                        boards: 15.0
                    - id: sand
                      machine: bench
                      durationPerUnit: 2
                      maxWaitAfter: 60
                    - id: lacquer
                      family: black
                      waitAfter: 90
                      alternatives:
                      - id: booth
                        machine: booth
                        duration: 45
                      - id: outside
                        duration: 240
                        cost: 80
                    - id: sew
                      machine: sewing
                      durationPerUnit: 3
                      after:
                      - cut
                    - id: assemble
                      machine: bench
                      durationPerUnit: 1.5
                      after:
                      - lacquer
                      - sew
                  - id: oak-stools
                    quantity: 20
                    due: 540
                    flowRate: 0.1
                    operations:
                    - id: cut
                      machine: saw
                      duration: 10
                      durationPerUnit: 1
                      transferQuantity: 10
                      consumes:
                        boards: 10.0
                    - id: sand
                      machine: bench
                      durationPerUnit: 2
                      maxWaitAfter: 60
                    - id: lacquer
                      family: clear
                      waitAfter: 90
                      alternatives:
                      - id: booth
                        machine: booth
                        duration: 45
                      - id: outside
                        duration: 240
                        cost: 80
                    - id: sew
                      machine: sewing
                      durationPerUnit: 3
                      after:
                      - cut
                    - id: assemble
                      machine: bench
                      durationPerUnit: 1.5
                      after:
                      - lacquer
                      - sew
                  precedences:
                  - before:
                      order: oak-chairs
                    after:
                      order: oak-stools
                      operation: assemble
                    type: FINISH_FINISH
                    lag: 0
                    maxLag: 120
              "6-metal-workshop":
                value:
                  timeline:
                    start: 2027-01-04T06:00
                    zone: Europe/Warsaw
                    unit: MINUTES
                  options:
                    timeLimitSeconds: 2
                  calendars:
                  - id: two-shifts
                    holidays:
                    - 2027-01-06
                    shifts:
                    - days:
                      - MONDAY
                      - TUESDAY
                      - WEDNESDAY
                      - THURSDAY
                      from: 06:00
                      to: 14:00
                    - days:
                      - MONDAY
                      - TUESDAY
                      - WEDNESDAY
                      - THURSDAY
                      from: 14:00
                      to: 22:00
                    - days:
                      - FRIDAY
                      from: 06:00
                      to: 14:00
                  - id: day-shift
                    holidays:
                    - 2027-01-06
                    shifts:
                    - days:
                      - MONDAY
                      - TUESDAY
                      - WEDNESDAY
                      - THURSDAY
                      from: 07:00
                      to: 15:00
                    - days:
                      - FRIDAY
                      from: 07:00
                      to: 13:00
                  machines:
                  - id: saw
                    calendar: day-shift
                  - id: laser
                    calendar: two-shifts
                    downtime:
                    - fromAt: 2027-01-07T06:00
                      toAt: 2027-01-07T10:00
                  - id: punch
                    calendar: day-shift
                  - id: brake
                    calendar: two-shifts
                  - id: lathe-cnc
                    calendar: two-shifts
                  - id: lathe-manual
                    calendar: day-shift
                  - id: mill
                    calendar: two-shifts
                    downtime:
                    - fromAt: 2027-01-11T14:00
                      toAt: 2027-01-11T22:00
                  - id: drill
                    calendar: day-shift
                  - id: weld-robot
                    calendar: two-shifts
                  - id: weld-bay
                    calendar: two-shifts
                  - id: paint
                    calendar: two-shifts
                    initialFamily: white
                    setups:
                    - from: white
                      to: yellow
                      duration: 15
                    - from: white
                      to: red
                      duration: 15
                    - from: white
                      to: black
                      duration: 15
                    - from: yellow
                      to: white
                      duration: 45
                    - from: yellow
                      to: red
                      duration: 15
                    - from: yellow
                      to: black
                      duration: 15
                    - from: red
                      to: white
                      duration: 60
                    - from: red
                      to: yellow
                      duration: 45
                    - from: red
                      to: black
                      duration: 15
                    - from: black
                      to: white
                      duration: 75
                    - from: black
                      to: yellow
                      duration: 60
                    - from: black
                      to: red
                      duration: 45
                  - id: assembly
                    calendar: day-shift
                  orders:
                  - id: 2301-cabinet
                    dueAt: 2027-01-04T15:00
                    operations:
                    - id: coat
                      machine: paint
                      duration: 50
                      family: white
                      pausable: false
                      plannedStartAt: 2027-01-04T06:00
                      pinned: true
                    - id: fit
                      machine: assembly
                      duration: 125
                  - id: 2302-frame
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: weld
                      machine: weld-robot
                      duration: 135
                      plannedStartAt: 2027-01-04T06:00
                      pinned: true
                    - id: coat
                      machine: paint
                      duration: 75
                      family: red
                      pausable: false
                  - id: 2303-shaft
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: turn
                      machine: lathe-cnc
                      duration: 80
                      plannedStartAt: 2027-01-04T06:00
                      pinned: true
                    - id: keyway
                      machine: mill
                      duration: 205
                  - id: 2304-hopper
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: bend
                      machine: brake
                      duration: 45
                      plannedStartAt: 2027-01-04T06:00
                      pinned: true
                    - id: weld
                      machine: weld-bay
                      duration: 305
                  - id: 2305-shaft
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 25
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 125
                      - machine: lathe-manual
                        duration: 210
                    - id: keyway
                      machine: mill
                      duration: 150
                  - id: 2306-flange
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 90
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 360
                      - machine: lathe-manual
                        duration: 610
                    - id: face
                      machine: mill
                      duration: 65
                    - id: drill
                      machine: drill
                      duration: 80
                  - id: 2307-flange
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 50
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 175
                      - machine: lathe-manual
                        duration: 300
                    - id: face
                      machine: mill
                      duration: 190
                    - id: drill
                      machine: drill
                      duration: 60
                  - id: 2308-frame
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 45
                    - id: drill
                      machine: drill
                      duration: 145
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 230
                      - machine: weld-bay
                        duration: 320
                    - id: coat
                      machine: paint
                      duration: 90
                      family: red
                      pausable: false
                  - id: 2309-bracket
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 160
                      - machine: punch
                        duration: 240
                    - id: bend
                      machine: brake
                      duration: 175
                    - id: coat
                      machine: paint
                      duration: 70
                      family: red
                      pausable: false
                  - id: 2310-flange
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 60
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 280
                      - machine: lathe-manual
                        duration: 475
                    - id: face
                      machine: mill
                      duration: 95
                    - id: drill
                      machine: drill
                      duration: 70
                  - id: 2311-bracket
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 70
                      - machine: punch
                        duration: 105
                    - id: bend
                      machine: brake
                      duration: 145
                    - id: coat
                      machine: paint
                      duration: 60
                      family: red
                      pausable: false
                  - id: 2312-frame
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 90
                    - id: drill
                      machine: drill
                      duration: 125
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 210
                      - machine: weld-bay
                        duration: 295
                    - id: coat
                      machine: paint
                      duration: 125
                      family: black
                      pausable: false
                  - id: 2313-flange
                    dueAt: 2027-01-07T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 65
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 170
                      - machine: lathe-manual
                        duration: 290
                    - id: face
                      machine: mill
                      duration: 95
                    - id: drill
                      machine: drill
                      duration: 90
                  - id: 2314-frame
                    dueAt: 2027-01-07T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 50
                    - id: drill
                      machine: drill
                      duration: 55
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 160
                      - machine: weld-bay
                        duration: 225
                    - id: coat
                      machine: paint
                      duration: 100
                      family: black
                      pausable: false
                  - id: 2315-flange
                    dueAt: 2027-01-07T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 65
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 340
                      - machine: lathe-manual
                        duration: 580
                    - id: face
                      machine: mill
                      duration: 110
                    - id: drill
                      machine: drill
                      duration: 65
                  - id: 2316-hopper
                    dueAt: 2027-01-07T14:00
                    operations:
                    - id: cut
                      machine: laser
                      duration: 155
                    - id: bend
                      machine: brake
                      duration: 120
                    - id: weld
                      machine: weld-bay
                      duration: 380
                  - id: 2317-hopper
                    dueAt: 2027-01-07T14:00
                    operations:
                    - id: cut
                      machine: laser
                      duration: 115
                    - id: bend
                      machine: brake
                      duration: 145
                    - id: weld
                      machine: weld-bay
                      duration: 315
                  - id: 2318-hopper
                    dueAt: 2027-01-07T14:00
                    operations:
                    - id: cut
                      machine: laser
                      duration: 190
                    - id: bend
                      machine: brake
                      duration: 175
                    - id: weld
                      machine: weld-bay
                      duration: 240
                  - id: 2319-frame
                    dueAt: 2027-01-07T14:00
                    tardiness:
                      rate: 3
                    operations:
                    - id: saw
                      machine: saw
                      duration: 50
                    - id: drill
                      machine: drill
                      duration: 80
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 235
                      - machine: weld-bay
                        duration: 330
                    - id: coat
                      machine: paint
                      duration: 75
                      family: yellow
                      pausable: false
                  - id: 2320-frame
                    dueAt: 2027-01-07T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 90
                    - id: drill
                      machine: drill
                      duration: 115
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 155
                      - machine: weld-bay
                        duration: 215
                    - id: coat
                      machine: paint
                      duration: 115
                      family: white
                      pausable: false
                  - id: 2321-hopper
                    dueAt: 2027-01-07T14:00
                    tardiness:
                      rate: 3
                    operations:
                    - id: cut
                      machine: laser
                      duration: 240
                    - id: bend
                      machine: brake
                      duration: 135
                    - id: weld
                      machine: weld-bay
                      duration: 415
                  - id: 2322-hopper
                    dueAt: 2027-01-07T14:00
                    operations:
                    - id: cut
                      machine: laser
                      duration: 90
                    - id: bend
                      machine: brake
                      duration: 140
                    - id: weld
                      machine: weld-bay
                      duration: 270
                  - id: 2323-frame
                    dueAt: 2027-01-07T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 110
                    - id: drill
                      machine: drill
                      duration: 140
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 365
                      - machine: weld-bay
                        duration: 510
                    - id: coat
                      machine: paint
                      duration: 105
                      family: white
                      pausable: false
                  - id: 2324-flange
                    dueAt: 2027-01-07T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 65
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 210
                      - machine: lathe-manual
                        duration: 355
                    - id: face
                      machine: mill
                      duration: 80
                    - id: drill
                      machine: drill
                      duration: 85
                  - id: 2325-shaft
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 30
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 225
                      - machine: lathe-manual
                        duration: 380
                    - id: keyway
                      machine: mill
                      duration: 180
                  - id: 2326-cabinet
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 130
                      - machine: punch
                        duration: 195
                    - id: bend
                      machine: brake
                      duration: 115
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 265
                      - machine: weld-bay
                        duration: 370
                    - id: coat
                      machine: paint
                      duration: 105
                      family: red
                      pausable: false
                    - id: fit
                      machine: assembly
                      duration: 180
                  - id: 2327-cabinet
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 90
                      - machine: punch
                        duration: 135
                    - id: bend
                      machine: brake
                      duration: 155
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 215
                      - machine: weld-bay
                        duration: 300
                    - id: coat
                      machine: paint
                      duration: 65
                      family: white
                      pausable: false
                    - id: fit
                      machine: assembly
                      duration: 95
                  - id: 2328-cabinet
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 155
                      - machine: punch
                        duration: 230
                    - id: bend
                      machine: brake
                      duration: 195
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 195
                      - machine: weld-bay
                        duration: 275
                    - id: coat
                      machine: paint
                      duration: 145
                      family: white
                      pausable: false
                    - id: fit
                      machine: assembly
                      duration: 165
                  - id: 2329-flange
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 30
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 155
                      - machine: lathe-manual
                        duration: 265
                    - id: face
                      machine: mill
                      duration: 190
                    - id: drill
                      machine: drill
                      duration: 90
                  - id: 2330-shaft
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 35
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 270
                      - machine: lathe-manual
                        duration: 460
                    - id: keyway
                      machine: mill
                      duration: 120
                  - id: 2331-bracket
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 135
                      - machine: punch
                        duration: 200
                    - id: bend
                      machine: brake
                      duration: 65
                    - id: coat
                      machine: paint
                      duration: 125
                      family: yellow
                      pausable: false
                  - id: 2332-shaft
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 50
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 185
                      - machine: lathe-manual
                        duration: 315
                    - id: keyway
                      machine: mill
                      duration: 165
                  - id: 2333-bracket
                    dueAt: 2027-01-08T14:00
                    tardiness:
                      rate: 3
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 100
                      - machine: punch
                        duration: 150
                    - id: bend
                      machine: brake
                      duration: 100
                    - id: coat
                      machine: paint
                      duration: 140
                      family: yellow
                      pausable: false
                  - id: 2334-bracket
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 125
                      - machine: punch
                        duration: 190
                    - id: bend
                      machine: brake
                      duration: 100
                    - id: coat
                      machine: paint
                      duration: 110
                      family: yellow
                      pausable: false
                  - id: 2335-cabinet
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 110
                      - machine: punch
                        duration: 165
                    - id: bend
                      machine: brake
                      duration: 180
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 185
                      - machine: weld-bay
                        duration: 260
                    - id: coat
                      machine: paint
                      duration: 65
                      family: black
                      pausable: false
                    - id: fit
                      machine: assembly
                      duration: 165
                  - id: 2336-shaft
                    dueAt: 2027-01-08T14:00
                    tardiness:
                      rate: 3
                    operations:
                    - id: saw
                      machine: saw
                      duration: 35
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 300
                      - machine: lathe-manual
                        duration: 510
                    - id: keyway
                      machine: mill
                      duration: 230
                  - id: 2337-bracket
                    dueAt: 2027-01-11T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 185
                      - machine: punch
                        duration: 280
                    - id: bend
                      machine: brake
                      duration: 160
                    - id: coat
                      machine: paint
                      duration: 125
                      family: red
                      pausable: false
                  - id: 2338-flange
                    releaseAt: 2027-01-05T10:00
                    dueAt: 2027-01-11T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 90
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 205
                      - machine: lathe-manual
                        duration: 350
                    - id: face
                      machine: mill
                      duration: 110
                    - id: drill
                      machine: drill
                      duration: 105
                  - id: 2339-shaft
                    releaseAt: 2027-01-05T10:00
                    dueAt: 2027-01-11T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 35
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 130
                      - machine: lathe-manual
                        duration: 220
                    - id: keyway
                      machine: mill
                      duration: 150
                  - id: 2340-flange
                    releaseAt: 2027-01-05T10:00
                    dueAt: 2027-01-11T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 80
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 135
                      - machine: lathe-manual
                        duration: 230
                    - id: face
                      machine: mill
                      duration: 195
                    - id: drill
                      machine: drill
                      duration: 70
                  - id: 2341-hopper
                    dueAt: 2027-01-11T14:00
                    operations:
                    - id: cut
                      machine: laser
                      duration: 205
                    - id: bend
                      machine: brake
                      duration: 150
                    - id: weld
                      machine: weld-bay
                      duration: 300
                  - id: 2342-bracket
                    dueAt: 2027-01-11T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 85
                      - machine: punch
                        duration: 130
                    - id: bend
                      machine: brake
                      duration: 60
                    - id: coat
                      machine: paint
                      duration: 75
                      family: red
                      pausable: false
                  - id: 2343-shaft
                    dueAt: 2027-01-11T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 35
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 295
                      - machine: lathe-manual
                        duration: 500
                    - id: keyway
                      machine: mill
                      duration: 95
                  - id: 2344-bracket
                    releaseAt: 2027-01-05T10:00
                    dueAt: 2027-01-11T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 190
                      - machine: punch
                        duration: 285
                    - id: bend
                      machine: brake
                      duration: 145
                    - id: coat
                      machine: paint
                      duration: 140
                      family: black
                      pausable: false
                  - id: 2345-shaft
                    releaseAt: 2027-01-05T10:00
                    dueAt: 2027-01-11T14:00
                    tardiness:
                      rate: 3
                    operations:
                    - id: saw
                      machine: saw
                      duration: 25
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 275
                      - machine: lathe-manual
                        duration: 470
                    - id: keyway
                      machine: mill
                      duration: 175
                  - id: 2346-frame
                    dueAt: 2027-01-11T14:00
                    tardiness:
                      rate: 3
                    operations:
                    - id: saw
                      machine: saw
                      duration: 100
                    - id: drill
                      machine: drill
                      duration: 55
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 315
                      - machine: weld-bay
                        duration: 440
                    - id: coat
                      machine: paint
                      duration: 105
                      family: white
                      pausable: false
                  - id: 2347-frame
                    dueAt: 2027-01-11T14:00
                    tardiness:
                      rate: 3
                    operations:
                    - id: saw
                      machine: saw
                      duration: 115
                    - id: drill
                      machine: drill
                      duration: 105
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 215
                      - machine: weld-bay
                        duration: 300
                    - id: coat
                      machine: paint
                      duration: 120
                      family: red
                      pausable: false
                  - id: 2348-bracket
                    dueAt: 2027-01-11T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 120
                      - machine: punch
                        duration: 180
                    - id: bend
                      machine: brake
                      duration: 75
                    - id: coat
                      machine: paint
                      duration: 75
                      family: white
                      pausable: false
                  - id: 2349-flange
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 60
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 250
                      - machine: lathe-manual
                        duration: 425
                    - id: face
                      machine: mill
                      duration: 195
                    - id: drill
                      machine: drill
                      duration: 115
                  - id: 2350-cabinet
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 160
                      - machine: punch
                        duration: 240
                    - id: bend
                      machine: brake
                      duration: 135
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 300
                      - machine: weld-bay
                        duration: 420
                    - id: coat
                      machine: paint
                      duration: 75
                      family: black
                      pausable: false
                    - id: fit
                      machine: assembly
                      duration: 175
                  - id: 2351-bracket
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 170
                      - machine: punch
                        duration: 255
                    - id: bend
                      machine: brake
                      duration: 80
                    - id: coat
                      machine: paint
                      duration: 135
                      family: red
                      pausable: false
                  - id: 2352-frame
                    releaseAt: 2027-01-07T10:00
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 45
                    - id: drill
                      machine: drill
                      duration: 70
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 150
                      - machine: weld-bay
                        duration: 210
                    - id: coat
                      machine: paint
                      duration: 75
                      family: red
                      pausable: false
                  - id: 2353-flange
                    releaseAt: 2027-01-07T10:00
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 75
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 270
                      - machine: lathe-manual
                        duration: 460
                    - id: face
                      machine: mill
                      duration: 140
                    - id: drill
                      machine: drill
                      duration: 55
                  - id: 2354-flange
                    releaseAt: 2027-01-07T10:00
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 55
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 190
                      - machine: lathe-manual
                        duration: 325
                    - id: face
                      machine: mill
                      duration: 180
                    - id: drill
                      machine: drill
                      duration: 70
                  - id: 2355-hopper
                    releaseAt: 2027-01-07T10:00
                    dueAt: 2027-01-12T14:00
                    tardiness:
                      rate: 3
                    operations:
                    - id: cut
                      machine: laser
                      duration: 235
                    - id: bend
                      machine: brake
                      duration: 140
                    - id: weld
                      machine: weld-bay
                      duration: 350
                  - id: 2356-shaft
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 60
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 260
                      - machine: lathe-manual
                        duration: 440
                    - id: keyway
                      machine: mill
                      duration: 185
                  - id: 2357-flange
                    dueAt: 2027-01-12T14:00
                    tardiness:
                      rate: 3
                    operations:
                    - id: blank
                      machine: laser
                      duration: 90
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 310
                      - machine: lathe-manual
                        duration: 525
                    - id: face
                      machine: mill
                      duration: 115
                    - id: drill
                      machine: drill
                      duration: 95
                  - id: 2358-bracket
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 165
                      - machine: punch
                        duration: 250
                    - id: bend
                      machine: brake
                      duration: 155
                    - id: coat
                      machine: paint
                      duration: 105
                      family: yellow
                      pausable: false
                  - id: 2359-frame
                    releaseAt: 2027-01-07T10:00
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 55
                    - id: drill
                      machine: drill
                      duration: 55
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 275
                      - machine: weld-bay
                        duration: 385
                    - id: coat
                      machine: paint
                      duration: 110
                      family: yellow
                      pausable: false
                  - id: 2360-hopper
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: cut
                      machine: laser
                      duration: 230
                    - id: bend
                      machine: brake
                      duration: 90
                    - id: weld
                      machine: weld-bay
                      duration: 370
              "7-workshop-with-crews":
                value:
                  timeline:
                    start: 2027-01-04T06:00
                    zone: Europe/Warsaw
                    unit: MINUTES
                  options:
                    timeLimitSeconds: 2
                  objective: TOTAL_PENALTY
                  calendars:
                  - id: two-shifts
                    holidays:
                    - 2027-01-06
                    shifts:
                    - days:
                      - MONDAY
                      - TUESDAY
                      - WEDNESDAY
                      - THURSDAY
                      from: 06:00
                      to: 14:00
                    - days:
                      - MONDAY
                      - TUESDAY
                      - WEDNESDAY
                      - THURSDAY
                      from: 14:00
                      to: 22:00
                    - days:
                      - FRIDAY
                      from: 06:00
                      to: 14:00
                  - id: day-shift
                    holidays:
                    - 2027-01-06
                    shifts:
                    - days:
                      - MONDAY
                      - TUESDAY
                      - WEDNESDAY
                      - THURSDAY
                      from: 07:00
                      to: 15:00
                    - days:
                      - FRIDAY
                      from: 07:00
                      to: 13:00
                  - id: early
                    holidays:
                    - 2027-01-06
                    shifts:
                    - days:
                      - MONDAY
                      - TUESDAY
                      - WEDNESDAY
                      - THURSDAY
                      - FRIDAY
                      from: 06:00
                      to: 14:00
                  - id: late
                    holidays:
                    - 2027-01-06
                    shifts:
                    - days:
                      - MONDAY
                      - TUESDAY
                      - WEDNESDAY
                      - THURSDAY
                      from: 14:00
                      to: 22:00
                  - id: plater
                    holidays:
                    - 2027-01-06
                    shifts:
                    - days:
                      - MONDAY
                      - TUESDAY
                      - WEDNESDAY
                      - THURSDAY
                      - FRIDAY
                      from: 08:00
                      to: 16:00
                  machines:
                  - id: saw
                    calendar: day-shift
                  - id: laser
                    calendar: two-shifts
                    downtime:
                    - fromAt: 2027-01-07T06:00
                      toAt: 2027-01-07T10:00
                  - id: punch
                    calendar: day-shift
                  - id: brake
                    calendar: two-shifts
                  - id: lathe-cnc
                    calendar: two-shifts
                  - id: lathe-manual
                    calendar: day-shift
                  - id: mill
                    calendar: two-shifts
                    downtime:
                    - fromAt: 2027-01-11T14:00
                      toAt: 2027-01-11T22:00
                  - id: drill
                    calendar: day-shift
                  - id: weld-robot
                    calendar: two-shifts
                  - id: weld-bay
                    calendar: two-shifts
                  - id: paint
                    calendar: two-shifts
                    initialFamily: white
                    setups:
                    - from: white
                      to: yellow
                      duration: 15
                    - from: white
                      to: red
                      duration: 15
                    - from: white
                      to: black
                      duration: 15
                    - from: yellow
                      to: white
                      duration: 45
                    - from: yellow
                      to: red
                      duration: 15
                    - from: yellow
                      to: black
                      duration: 15
                    - from: red
                      to: white
                      duration: 60
                    - from: red
                      to: yellow
                      duration: 45
                    - from: red
                      to: black
                      duration: 15
                    - from: black
                      to: white
                      duration: 75
                    - from: black
                      to: yellow
                      duration: 60
                    - from: black
                      to: red
                      duration: 45
                  - id: assembly
                    calendar: day-shift
                  resources:
                  - id: welders
                    availability:
                    - calendar: early
                      capacity: 2
                    - calendar: late
                      capacity: 1
                  - id: frame-jig
                  - id: robot-operator
                    calendar: two-shifts
                    leave:
                    - fromAt: 2027-01-08T06:00
                      toAt: 2027-01-08T10:00
                  materials:
                  - id: steel-bar
                    stock: 18
                    arrivals:
                    - timeAt: 2027-01-07T07:00
                      amount: 40
                  orders:
                  - id: 2301-cabinet
                    dueAt: 2027-01-04T15:00
                    operations:
                    - id: coat
                      machine: paint
                      duration: 50
                      family: white
                      pausable: false
                      plannedStartAt: 2027-01-04T06:00
                      pinned: true
                    - id: fit
                      machine: assembly
                      duration: 125
                  - id: 2302-frame
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: weld
                      machine: weld-robot
                      duration: 135
                      plannedStartAt: 2027-01-04T06:00
                      pinned: true
                      demands:
                        frame-jig: 1
                        robot-operator: 1
                    - id: coat
                      machine: paint
                      duration: 75
                      family: red
                      pausable: false
                  - id: 2303-shaft
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: turn
                      machine: lathe-cnc
                      duration: 80
                      plannedStartAt: 2027-01-04T06:00
                      pinned: true
                    - id: keyway
                      machine: mill
                      duration: 205
                  - id: 2304-hopper
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: bend
                      machine: brake
                      duration: 45
                      plannedStartAt: 2027-01-04T06:00
                      pinned: true
                    - id: weld
                      machine: weld-bay
                      duration: 305
                      demands:
                        welders: 1
                  - id: 2305-shaft
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 25
                      consumes:
                        steel-bar: 2
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 125
                      - machine: lathe-manual
                        duration: 210
                    - id: keyway
                      machine: mill
                      duration: 150
                  - id: 2306-flange
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 90
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 360
                      - machine: lathe-manual
                        duration: 610
                    - id: face
                      machine: mill
                      duration: 65
                    - id: drill
                      machine: drill
                      duration: 80
                  - id: 2307-flange
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 50
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 175
                      - machine: lathe-manual
                        duration: 300
                    - id: face
                      machine: mill
                      duration: 190
                    - id: drill
                      machine: drill
                      duration: 60
                  - id: 2308-frame
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 45
                      consumes:
                        steel-bar: 2
                    - id: drill
                      machine: drill
                      duration: 145
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 230
                        demands:
                          robot-operator: 1
                      - machine: weld-bay
                        duration: 320
                        demands:
                          welders: 1
                      demands:
                        frame-jig: 1
                    - id: coat
                      machine: paint
                      duration: 90
                      family: red
                      pausable: false
                  - id: 2309-bracket
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 160
                      - machine: punch
                        duration: 240
                    - id: bend
                      machine: brake
                      duration: 175
                    - id: coat
                      machine: paint
                      duration: 70
                      family: red
                      pausable: false
                  - id: 2310-flange
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 60
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 280
                      - machine: lathe-manual
                        duration: 475
                    - id: face
                      machine: mill
                      duration: 95
                    - id: drill
                      machine: drill
                      duration: 70
                  - id: 2311-bracket
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 70
                      - machine: punch
                        duration: 105
                    - id: bend
                      machine: brake
                      duration: 145
                    - id: coat
                      machine: paint
                      duration: 60
                      family: red
                      pausable: false
                  - id: 2312-frame
                    dueAt: 2027-01-05T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 90
                      consumes:
                        steel-bar: 2
                    - id: drill
                      machine: drill
                      duration: 125
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 210
                        demands:
                          robot-operator: 1
                      - machine: weld-bay
                        duration: 295
                        demands:
                          welders: 2
                      demands:
                        frame-jig: 1
                    - id: coat
                      machine: paint
                      duration: 125
                      family: black
                      pausable: false
                  - id: 2313-flange
                    dueAt: 2027-01-07T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 65
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 170
                      - machine: lathe-manual
                        duration: 290
                    - id: face
                      machine: mill
                      duration: 95
                    - id: drill
                      machine: drill
                      duration: 90
                  - id: 2314-frame
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 50
                      consumes:
                        steel-bar: 2
                    - id: drill
                      machine: drill
                      duration: 55
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 160
                        demands:
                          robot-operator: 1
                      - machine: weld-bay
                        duration: 225
                        demands:
                          welders: 2
                      demands:
                        frame-jig: 1
                    - id: coat
                      machine: paint
                      duration: 100
                      family: black
                      pausable: false
                  - id: 2315-flange
                    dueAt: 2027-01-07T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 65
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 340
                      - machine: lathe-manual
                        duration: 580
                    - id: face
                      machine: mill
                      duration: 110
                    - id: drill
                      machine: drill
                      duration: 65
                  - id: 2316-hopper
                    dueAt: 2027-01-07T14:00
                    operations:
                    - id: cut
                      machine: laser
                      duration: 155
                    - id: bend
                      machine: brake
                      duration: 120
                    - id: weld
                      machine: weld-bay
                      duration: 380
                      demands:
                        welders: 1
                  - id: 2317-hopper
                    dueAt: 2027-01-07T14:00
                    operations:
                    - id: cut
                      machine: laser
                      duration: 115
                    - id: bend
                      machine: brake
                      duration: 145
                    - id: weld
                      machine: weld-bay
                      duration: 315
                      demands:
                        welders: 1
                  - id: 2318-hopper
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: cut
                      machine: laser
                      duration: 190
                    - id: bend
                      machine: brake
                      duration: 175
                    - id: weld
                      machine: weld-bay
                      duration: 240
                      demands:
                        welders: 1
                  - id: 2319-frame
                    dueAt: 2027-01-07T14:00
                    tardiness:
                      rate: 3
                    operations:
                    - id: saw
                      machine: saw
                      duration: 50
                      consumes:
                        steel-bar: 2
                    - id: drill
                      machine: drill
                      duration: 80
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 235
                        demands:
                          robot-operator: 1
                      - machine: weld-bay
                        duration: 330
                        demands:
                          welders: 1
                      demands:
                        frame-jig: 1
                    - id: coat
                      machine: paint
                      duration: 75
                      family: yellow
                      pausable: false
                  - id: 2320-frame
                    dueAt: 2027-01-07T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 90
                      consumes:
                        steel-bar: 2
                    - id: drill
                      machine: drill
                      duration: 115
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 155
                        demands:
                          robot-operator: 1
                      - machine: weld-bay
                        duration: 215
                        demands:
                          welders: 2
                      demands:
                        frame-jig: 1
                    - id: coat
                      machine: paint
                      duration: 115
                      family: white
                      pausable: false
                  - id: 2321-hopper
                    dueAt: 2027-01-07T14:00
                    tardiness:
                      rate: 3
                    operations:
                    - id: cut
                      machine: laser
                      duration: 240
                    - id: bend
                      machine: brake
                      duration: 135
                    - id: weld
                      machine: weld-bay
                      duration: 415
                      demands:
                        welders: 1
                  - id: 2322-hopper
                    dueAt: 2027-01-07T14:00
                    operations:
                    - id: cut
                      machine: laser
                      duration: 90
                    - id: bend
                      machine: brake
                      duration: 140
                    - id: weld
                      machine: weld-bay
                      duration: 270
                      demands:
                        welders: 1
                  - id: 2323-frame
                    dueAt: 2027-01-07T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 110
                      consumes:
                        steel-bar: 2
                    - id: drill
                      machine: drill
                      duration: 140
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 365
                        demands:
                          robot-operator: 1
                      - machine: weld-bay
                        duration: 510
                        demands:
                          welders: 1
                      demands:
                        frame-jig: 1
                    - id: coat
                      machine: paint
                      duration: 105
                      family: white
                      pausable: false
                  - id: 2324-flange
                    dueAt: 2027-01-07T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 65
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 210
                      - machine: lathe-manual
                        duration: 355
                    - id: face
                      machine: mill
                      duration: 80
                    - id: drill
                      machine: drill
                      duration: 85
                  - id: 2325-shaft
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 30
                      consumes:
                        steel-bar: 2
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 225
                      - machine: lathe-manual
                        duration: 380
                    - id: keyway
                      machine: mill
                      duration: 180
                  - id: 2326-cabinet
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 130
                      - machine: punch
                        duration: 195
                    - id: bend
                      machine: brake
                      duration: 115
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 265
                        demands:
                          robot-operator: 1
                      - machine: weld-bay
                        duration: 370
                        demands:
                          welders: 1
                    - id: coat
                      machine: paint
                      duration: 105
                      family: red
                      pausable: false
                    - id: fit
                      machine: assembly
                      duration: 180
                  - id: 2327-cabinet
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 90
                      - machine: punch
                        duration: 135
                    - id: bend
                      machine: brake
                      duration: 155
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 215
                        demands:
                          robot-operator: 1
                      - machine: weld-bay
                        duration: 300
                        demands:
                          welders: 1
                    - id: coat
                      machine: paint
                      duration: 65
                      family: white
                      pausable: false
                    - id: fit
                      machine: assembly
                      duration: 95
                  - id: 2328-cabinet
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 155
                      - machine: punch
                        duration: 230
                    - id: bend
                      machine: brake
                      duration: 195
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 195
                        demands:
                          robot-operator: 1
                      - machine: weld-bay
                        duration: 275
                        demands:
                          welders: 1
                    - id: coat
                      machine: paint
                      duration: 145
                      family: white
                      pausable: false
                    - id: fit
                      machine: assembly
                      duration: 165
                  - id: 2329-flange
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 30
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 155
                      - machine: lathe-manual
                        duration: 265
                    - id: face
                      machine: mill
                      duration: 190
                    - id: drill
                      machine: drill
                      duration: 90
                  - id: 2330-shaft
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 35
                      consumes:
                        steel-bar: 2
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 270
                      - machine: lathe-manual
                        duration: 460
                    - id: keyway
                      machine: mill
                      duration: 120
                  - id: 2331-bracket
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 135
                      - machine: punch
                        duration: 200
                    - id: bend
                      machine: brake
                      duration: 65
                    - id: coat
                      machine: paint
                      duration: 125
                      family: yellow
                      pausable: false
                  - id: 2332-shaft
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 50
                      consumes:
                        steel-bar: 2
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 185
                      - machine: lathe-manual
                        duration: 315
                    - id: keyway
                      machine: mill
                      duration: 165
                  - id: 2333-bracket
                    dueAt: 2027-01-08T14:00
                    tardiness:
                      rate: 3
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 100
                      - machine: punch
                        duration: 150
                    - id: bend
                      machine: brake
                      duration: 100
                    - id: coat
                      machine: paint
                      duration: 140
                      family: yellow
                      pausable: false
                  - id: 2334-bracket
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 125
                      - machine: punch
                        duration: 190
                    - id: bend
                      machine: brake
                      duration: 100
                    - id: coat
                      machine: paint
                      duration: 110
                      family: yellow
                      pausable: false
                  - id: 2335-cabinet
                    dueAt: 2027-01-08T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 110
                      - machine: punch
                        duration: 165
                    - id: bend
                      machine: brake
                      duration: 180
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 185
                        demands:
                          robot-operator: 1
                      - machine: weld-bay
                        duration: 260
                        demands:
                          welders: 1
                    - id: coat
                      machine: paint
                      duration: 65
                      family: black
                      pausable: false
                    - id: fit
                      machine: assembly
                      duration: 165
                  - id: 2336-shaft
                    dueAt: 2027-01-08T14:00
                    tardiness:
                      rate: 3
                    operations:
                    - id: saw
                      machine: saw
                      duration: 35
                      consumes:
                        steel-bar: 2
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 300
                      - machine: lathe-manual
                        duration: 510
                    - id: keyway
                      machine: mill
                      duration: 230
                  - id: 2337-bracket
                    dueAt: 2027-01-11T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 185
                      - machine: punch
                        duration: 280
                    - id: bend
                      machine: brake
                      duration: 160
                    - id: coat
                      machine: paint
                      duration: 125
                      family: red
                      pausable: false
                  - id: 2338-flange
                    releaseAt: 2027-01-05T10:00
                    dueAt: 2027-01-11T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 90
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 205
                      - machine: lathe-manual
                        duration: 350
                    - id: face
                      machine: mill
                      duration: 110
                    - id: drill
                      machine: drill
                      duration: 105
                  - id: 2339-shaft
                    releaseAt: 2027-01-05T10:00
                    dueAt: 2027-01-11T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 35
                      consumes:
                        steel-bar: 2
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 130
                      - machine: lathe-manual
                        duration: 220
                    - id: keyway
                      machine: mill
                      duration: 150
                    - id: plate
                      duration: 480
                      calendar: plater
                  - id: 2340-flange
                    releaseAt: 2027-01-05T10:00
                    dueAt: 2027-01-11T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 80
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 135
                      - machine: lathe-manual
                        duration: 230
                    - id: face
                      machine: mill
                      duration: 195
                    - id: drill
                      machine: drill
                      duration: 70
                  - id: 2341-hopper
                    dueAt: 2027-01-11T14:00
                    operations:
                    - id: cut
                      machine: laser
                      duration: 205
                    - id: bend
                      machine: brake
                      duration: 150
                    - id: weld
                      machine: weld-bay
                      duration: 300
                      demands:
                        welders: 1
                  - id: 2342-bracket
                    dueAt: 2027-01-11T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 85
                      - machine: punch
                        duration: 130
                    - id: bend
                      machine: brake
                      duration: 60
                    - id: coat
                      machine: paint
                      duration: 75
                      family: red
                      pausable: false
                  - id: 2343-shaft
                    dueAt: 2027-01-11T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 35
                      consumes:
                        steel-bar: 2
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 295
                      - machine: lathe-manual
                        duration: 500
                    - id: keyway
                      machine: mill
                      duration: 95
                    - id: plate
                      duration: 480
                      calendar: plater
                  - id: 2344-bracket
                    releaseAt: 2027-01-05T10:00
                    dueAt: 2027-01-11T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 190
                      - machine: punch
                        duration: 285
                    - id: bend
                      machine: brake
                      duration: 145
                    - id: coat
                      machine: paint
                      duration: 140
                      family: black
                      pausable: false
                  - id: 2345-shaft
                    releaseAt: 2027-01-05T10:00
                    dueAt: 2027-01-11T14:00
                    tardiness:
                      rate: 3
                    operations:
                    - id: saw
                      machine: saw
                      duration: 25
                      consumes:
                        steel-bar: 2
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 275
                      - machine: lathe-manual
                        duration: 470
                    - id: keyway
                      machine: mill
                      duration: 175
                    - id: plate
                      duration: 480
                      calendar: plater
                  - id: 2346-frame
                    dueAt: 2027-01-11T14:00
                    tardiness:
                      rate: 3
                    operations:
                    - id: saw
                      machine: saw
                      duration: 100
                      consumes:
                        steel-bar: 2
                    - id: drill
                      machine: drill
                      duration: 55
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 315
                        demands:
                          robot-operator: 1
                      - machine: weld-bay
                        duration: 440
                        demands:
                          welders: 1
                      demands:
                        frame-jig: 1
                    - id: coat
                      machine: paint
                      duration: 105
                      family: white
                      pausable: false
                  - id: 2347-frame
                    dueAt: 2027-01-11T14:00
                    tardiness:
                      rate: 3
                    operations:
                    - id: saw
                      machine: saw
                      duration: 115
                      consumes:
                        steel-bar: 2
                    - id: drill
                      machine: drill
                      duration: 105
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 215
                        demands:
                          robot-operator: 1
                      - machine: weld-bay
                        duration: 300
                        demands:
                          welders: 2
                      demands:
                        frame-jig: 1
                    - id: coat
                      machine: paint
                      duration: 120
                      family: red
                      pausable: false
                  - id: 2348-bracket
                    dueAt: 2027-01-11T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 120
                      - machine: punch
                        duration: 180
                    - id: bend
                      machine: brake
                      duration: 75
                    - id: coat
                      machine: paint
                      duration: 75
                      family: white
                      pausable: false
                  - id: 2349-flange
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 60
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 250
                      - machine: lathe-manual
                        duration: 425
                    - id: face
                      machine: mill
                      duration: 195
                    - id: drill
                      machine: drill
                      duration: 115
                  - id: 2350-cabinet
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 160
                      - machine: punch
                        duration: 240
                    - id: bend
                      machine: brake
                      duration: 135
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 300
                        demands:
                          robot-operator: 1
                      - machine: weld-bay
                        duration: 420
                        demands:
                          welders: 1
                    - id: coat
                      machine: paint
                      duration: 75
                      family: black
                      pausable: false
                    - id: fit
                      machine: assembly
                      duration: 175
                  - id: 2351-bracket
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 170
                      - machine: punch
                        duration: 255
                    - id: bend
                      machine: brake
                      duration: 80
                    - id: coat
                      machine: paint
                      duration: 135
                      family: red
                      pausable: false
                  - id: 2352-frame
                    releaseAt: 2027-01-07T10:00
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 45
                      consumes:
                        steel-bar: 2
                    - id: drill
                      machine: drill
                      duration: 70
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 150
                        demands:
                          robot-operator: 1
                      - machine: weld-bay
                        duration: 210
                        demands:
                          welders: 2
                      demands:
                        frame-jig: 1
                    - id: coat
                      machine: paint
                      duration: 75
                      family: red
                      pausable: false
                  - id: 2353-flange
                    releaseAt: 2027-01-07T10:00
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 75
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 270
                      - machine: lathe-manual
                        duration: 460
                    - id: face
                      machine: mill
                      duration: 140
                    - id: drill
                      machine: drill
                      duration: 55
                  - id: 2354-flange
                    releaseAt: 2027-01-07T10:00
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: blank
                      machine: laser
                      duration: 55
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 190
                      - machine: lathe-manual
                        duration: 325
                    - id: face
                      machine: mill
                      duration: 180
                    - id: drill
                      machine: drill
                      duration: 70
                  - id: 2355-hopper
                    releaseAt: 2027-01-07T10:00
                    dueAt: 2027-01-12T14:00
                    tardiness:
                      rate: 3
                    operations:
                    - id: cut
                      machine: laser
                      duration: 235
                    - id: bend
                      machine: brake
                      duration: 140
                    - id: weld
                      machine: weld-bay
                      duration: 350
                      demands:
                        welders: 1
                  - id: 2356-shaft
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 60
                      consumes:
                        steel-bar: 2
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 260
                      - machine: lathe-manual
                        duration: 440
                    - id: keyway
                      machine: mill
                      duration: 185
                    - id: plate
                      duration: 480
                      calendar: plater
                  - id: 2357-flange
                    dueAt: 2027-01-12T14:00
                    tardiness:
                      rate: 3
                    operations:
                    - id: blank
                      machine: laser
                      duration: 90
                    - id: turn
                      alternatives:
                      - machine: lathe-cnc
                        duration: 310
                      - machine: lathe-manual
                        duration: 525
                    - id: face
                      machine: mill
                      duration: 115
                    - id: drill
                      machine: drill
                      duration: 95
                  - id: 2358-bracket
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: cut
                      alternatives:
                      - machine: laser
                        duration: 165
                      - machine: punch
                        duration: 250
                    - id: bend
                      machine: brake
                      duration: 155
                    - id: coat
                      machine: paint
                      duration: 105
                      family: yellow
                      pausable: false
                  - id: 2359-frame
                    releaseAt: 2027-01-07T10:00
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: saw
                      machine: saw
                      duration: 55
                      consumes:
                        steel-bar: 2
                    - id: drill
                      machine: drill
                      duration: 55
                    - id: weld
                      alternatives:
                      - machine: weld-robot
                        duration: 275
                        demands:
                          robot-operator: 1
                      - machine: weld-bay
                        duration: 385
                        demands:
                          welders: 1
                      demands:
                        frame-jig: 1
                    - id: coat
                      machine: paint
                      duration: 110
                      family: yellow
                      pausable: false
                  - id: 2360-hopper
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: cut
                      machine: laser
                      duration: 230
                    - id: bend
                      machine: brake
                      duration: 90
                    - id: weld
                      machine: weld-bay
                      duration: 370
                      demands:
                        welders: 1
              "8-replan-after-a-breakdown":
                value:
                  timeline:
                    start: 2027-01-11T06:00
                    zone: Europe/Warsaw
                    unit: HOURS
                  nowAt: 2027-01-11T08:00
                  frozenUntilAt: 2027-01-11T11:00
                  objective: TOTAL_COST
                  moveCost:
                    fixed: 0.5
                  calendars:
                  - id: days
                    shifts:
                    - days:
                      - MONDAY
                      - TUESDAY
                      - WEDNESDAY
                      - THURSDAY
                      - FRIDAY
                      from: 06:00
                      to: 14:00
                  machines:
                  - id: laser
                    calendar: days
                  - id: paint
                    calendar: days
                    downtime:
                    - fromAt: 2027-01-11T08:00
                      toAt: 2027-01-11T12:00
                  orders:
                  - id: railing
                    dueAt: 2027-01-11T12:00
                    operations:
                    - id: cut
                      machine: laser
                      duration: 2
                      actualStartAt: 2027-01-08T09:00
                      actualEndAt: 2027-01-08T11:30
                    - id: coat
                      machine: paint
                      duration: 3
                      plannedStartAt: 2027-01-11T08:00
                  - id: gate
                    dueAt: 2027-01-12T14:00
                    operations:
                    - id: cut
                      machine: laser
                      duration: 6
                      actualStartAt: 2027-01-08T12:00
                    - id: coat
                      machine: paint
                      duration: 3
                      plannedStartAt: 2027-01-12T08:00
                  - id: brackets
                    dueAt: 2027-01-13T12:00
                    operations:
                    - id: cut
                      machine: laser
                      duration: 4
                      plannedStartAt: 2027-01-11T10:00
          text/plain:
            schema:
              type: string
            examples:
              fjsp:
                value: |
                  # 3 orders, 3 machines, 1.75 machines per operation. Then for each order its number of operations,
                  # and for each of those its number of machines and as many pairs of machine and duration.
                  3 3 1.75
                  3   2 1 4 2 6   1 3 3           2 1 2 2 2
                  2   2 1 3 3 5   3 1 6 2 4 3 5
                  3   1 2 2       2 2 5 3 3       1 1 3
              jsplib:
                value: |
                  # 3 orders, 3 machines; then for each order its pairs of machine and duration
                  3 3
                  0 4  1 3  2 2
                  1 2  0 5  2 3
                  2 4  1 4  0 1
              taillard:
                value: |
                  Nb of jobs, Nb of Machines, Time seed, Machine seed, Upper bound, Lower bound
                  3 3 0 0 14 10
                  Times
                  4 3 2
                  2 5 3
                  4 4 1
                  Machines
                  1 2 3
                  2 1 3
                  3 2 1
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/FileUpload"
          text/csv:
            schema:
              type: string
            examples:
              template:
                value: |
                  order,operation,machine,duration,release,due,earliness.rate,tardiness.rate
                  Frame,10,saw,1.5,0,8,1,4
                  Frame,20,mill,3,,,,
                  Frame,30,paint,2,,,,
                  Shaft,10,saw,2,1,7,,2
                  Shaft,20,lathe 1|lathe 2,4,,,,
                  Cover,10,mill,2.5,0,5,,1
                  Cover,20,paint,1,,,,
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "202":
          description: The job.
          headers:
            Location:
              description: The job's path.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "400":
          description: The body cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "413":
          description: The body is past a size limit.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "415":
          description: The route does not take this content type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: The request is wrong; `errors` has all its faults.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The queue or the service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "503":
          description: The job database is away.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/job-shop/convert:
    post:
      tags:
      - job-shop
      summary: Convert a file to a request
      description: "Gives the JSON request that the file and the query parameters\
        \ stand for, after checking it."
      operationId: convertJobShop
      parameters:
      - name: format
        in: query
        description: "The body's format, if it cannot be told from the content."
        schema:
          type: string
          enum:
          - json
          - jsplib
          - taillard
          - fjsp
          - csv
          - xlsx
      - name: timeline.start
        in: query
        description: Replaces the body's `timeline.start`.
        schema:
          type: string
          description: "The date and time of time 0, such as `2027-01-04T06:00`. Nothing\
            \ starts before it."
      - name: timeline.zone
        in: query
        description: Replaces the body's `timeline.zone`.
        schema:
          type: string
          description: "The zone of shifts, of results and of date-times without an\
            \ offset: an IANA name such as `Europe/Warsaw`, or a fixed offset such\
            \ as `+01:00`. Default: the offset of `start`, or else UTC with a warning."
      - name: timeline.unit
        in: query
        description: Replaces the body's `timeline.unit`.
        schema:
          type: string
          description: "The unit of all times and durations. It is elapsed time: a\
            \ day is always 24 hours."
          enum:
          - SECONDS
          - MINUTES
          - HOURS
          - DAYS
      - name: timeline.workdayHours
        in: query
        description: Replaces the body's `timeline.workdayHours`.
        schema:
          type: number
          format: double
          description: "With the unit `DAYS`: how many working hours a duration or\
            \ setup of 1 is. Default 24. Lags, points in time and results stay in\
            \ days of 24 hours."
          maximum: 24
      - name: timeline.dateOnlyDue
        in: query
        description: Replaces the body's `timeline.dateOnlyDue`.
        schema:
          type: string
          description: What a due date or deadline without a time of day means. Default
            `START_OF_DAY`.
          enum:
          - START_OF_DAY
          - END_OF_DAY
      - name: objective
        in: query
        description: Replaces the body's `objective`.
        schema:
          type: string
          description: "What to minimise. Default `MAX_PENALTY`, or `MAKESPAN` if\
            \ nothing has a `due`."
          enum:
          - MAX_PENALTY
          - TOTAL_PENALTY
          - TOTAL_COST
          - MAKESPAN
          - MAX_LATENESS
      - name: placement
        in: query
        description: Replaces the body's `placement`.
        schema:
          type: string
          description: "Where work goes that has room to spare. `EARLY` (default)\
            \ starts it as soon as it can. `LATE` starts it as late as it can without\
            \ passing a due date, or the makespan where there is none."
          enum:
          - EARLY
          - LATE
      - name: timeStep
        in: query
        description: Replaces the body's `timeStep`.
        schema:
          type: number
          format: double
          description: "Starts are multiples of it; 0 means continuous time, which\
            \ `TOTAL_PENALTY` and `TOTAL_COST` cannot take. Default: the largest of\
            \ 1, 0.1, 0.01 and 0.001 that fits every time. If none does, then with\
            \ a `timeline` the largest of a minute, a second and a millisecond that\
            \ does."
          minimum: 0
      - name: timeLimitSeconds
        in: query
        description: Replaces the body's `timeLimitSeconds`.
        schema:
          type: number
          format: double
          description: "Wall time of the solve, which ends sooner once the optimum\
            \ is proved. At most 60 for `solve`. Default 10."
          exclusiveMinimum: 0
          maximum: 86400
      - name: method
        in: query
        description: Replaces the body's `method`.
        schema:
          type: string
          description: Forces one method; a 422 gives the reason if it cannot take
            the request. Default `AUTO`.
          enum:
          - AUTO
          - BRANCH_AND_BOUND
          - LOCAL_SEARCH
          - GEOMETRIC_DP
          - CP_SAT
      - name: threads
        in: query
        description: Replaces the body's `threads`.
        schema:
          type: integer
          format: int32
          description: "The most threads to use. Default: as many as the service grants."
          minimum: 1
      - name: seed
        in: query
        description: Replaces the body's `seed`.
        schema:
          type: integer
          format: int64
          description: The seed of every random choice. Default 0.
      - name: workLimit
        in: query
        description: Replaces the body's `workLimit`.
        schema:
          type: integer
          format: int64
          description: "The most search steps (moves, nodes). With one thread and\
            \ a work limit that ends the search, the schedule repeats exactly."
          minimum: 1
      - name: callbackUrl
        in: query
        description: Replaces the body's `callbackUrl`.
        schema:
          type: string
          description: "Jobs only: gets the job by POST when it ends. Its host must\
            \ be on the operator's allow list."
      - name: now
        in: query
        description: Replaces the body's `now`.
        schema:
          type: number
          format: double
          description: Nothing that has not begun starts before it. Default 0.
      - name: nowAt
        in: query
        description: Replaces the body's `nowAt`.
        schema:
          type: string
          description: '`now` as a date-time.'
      - name: frozenUntil
        in: query
        description: Replaces the body's `frozenUntil`.
        schema:
          type: number
          format: double
          description: "Work that is planned to start before it stays, as if pinned.\
            \ Where that has become impossible it moves, with a warning."
      - name: frozenUntilAt
        in: query
        description: Replaces the body's `frozenUntilAt`.
        schema:
          type: string
          description: '`frozenUntil` as a date-time.'
      - name: dateOrder
        in: query
        description: "For a table: how to read 03/04/2027."
        schema:
          type: string
          enum:
          - DMY
          - MDY
          - YMD
      - name: decimal
        in: query
        description: "For a table: its decimal mark."
        schema:
          type: string
          enum:
          - POINT
          - COMMA
      - name: encoding
        in: query
        description: "For a table: its code page, such as `windows-1250`."
        schema:
          type: string
      - name: sheet
        in: query
        description: "For a table: the name of the workbook's sheet."
        schema:
          type: string
      - name: capacity
        in: query
        description: "For a table: which columns are resources, and how much there\
          \ is: `crew:4,crane:1`."
        schema:
          type: string
      - name: column
        in: query
        description: "For a table: what a column is, as `heading:field`. `heading:`\
          \ ignores it, and `sheet!heading:field` is for one sheet."
        schema:
          type: array
          items:
            type: string
      requestBody:
        description: "The request, or a file that stands for it."
        content:
          text/plain:
            schema:
              type: string
            examples:
              fjsp:
                value: |
                  # 3 orders, 3 machines, 1.75 machines per operation. Then for each order its number of operations,
                  # and for each of those its number of machines and as many pairs of machine and duration.
                  3 3 1.75
                  3   2 1 4 2 6   1 3 3           2 1 2 2 2
                  2   2 1 3 3 5   3 1 6 2 4 3 5
                  3   1 2 2       2 2 5 3 3       1 1 3
              jsplib:
                value: |
                  # 3 orders, 3 machines; then for each order its pairs of machine and duration
                  3 3
                  0 4  1 3  2 2
                  1 2  0 5  2 3
                  2 4  1 4  0 1
              taillard:
                value: |
                  Nb of jobs, Nb of Machines, Time seed, Machine seed, Upper bound, Lower bound
                  3 3 0 0 14 10
                  Times
                  4 3 2
                  2 5 3
                  4 4 1
                  Machines
                  1 2 3
                  2 1 3
                  3 2 1
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/FileUpload"
          multipart/form-data; charset=utf-8:
            schema:
              $ref: "#/components/schemas/FileUpload"
          text/csv:
            schema:
              type: string
            examples:
              template:
                value: |
                  order,operation,machine,duration,release,due,earliness.rate,tardiness.rate
                  Frame,10,saw,1.5,0,8,1,4
                  Frame,20,mill,3,,,,
                  Frame,30,paint,2,,,,
                  Shaft,10,saw,2,1,7,,2
                  Shaft,20,lathe 1|lathe 2,4,,,,
                  Cover,10,mill,2.5,0,5,,1
                  Cover,20,paint,1,,,,
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: The request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/JobShopRequest"
        "400":
          description: The body cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "413":
          description: The body is past a size limit.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "415":
          description: The route does not take this content type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: The request is wrong; `errors` has all its faults.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/job-shop/columns:
    post:
      tags:
      - job-shop
      summary: See how a file's columns are read
      description: "Gives the file's sheets, headings and first rows, and the field\
        \ that each column is taken for, also where `convert` would refuse it. `column`\
        \ corrects a guess."
      operationId: columnsJobShop
      parameters:
      - name: dateOrder
        in: query
        description: "For a table: how to read 03/04/2027."
        schema:
          type: string
          enum:
          - DMY
          - MDY
          - YMD
      - name: decimal
        in: query
        description: "For a table: its decimal mark."
        schema:
          type: string
          enum:
          - POINT
          - COMMA
      - name: encoding
        in: query
        description: "For a table: its code page, such as `windows-1250`."
        schema:
          type: string
      - name: sheet
        in: query
        description: "For a table: the name of the workbook's sheet."
        schema:
          type: string
      - name: capacity
        in: query
        description: "For a table: which columns are resources, and how much there\
          \ is: `crew:4,crane:1`."
        schema:
          type: string
      - name: column
        in: query
        description: "For a table: what a column is, as `heading:field`. `heading:`\
          \ ignores it, and `sheet!heading:field` is for one sheet."
        schema:
          type: array
          items:
            type: string
      requestBody:
        description: A table or a workbook.
        content:
          text/plain:
            schema:
              type: string
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/FileUpload"
          multipart/form-data; charset=utf-8:
            schema:
              $ref: "#/components/schemas/FileUpload"
          text/csv:
            schema:
              type: string
            examples:
              template:
                value: |
                  order,operation,machine,duration,release,due,earliness.rate,tardiness.rate
                  Frame,10,saw,1.5,0,8,1,4
                  Frame,20,mill,3,,,,
                  Frame,30,paint,2,,,,
                  Shaft,10,saw,2,1,7,,2
                  Shaft,20,lathe 1|lathe 2,4,,,,
                  Cover,10,mill,2.5,0,5,,1
                  Cover,20,paint,1,,,,
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: The sheets.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TableColumns"
        "400":
          description: The body cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "413":
          description: The body is past a size limit.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "415":
          description: The route does not take this content type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: The request is wrong; `errors` has all its faults.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/job-shop/check:
    post:
      tags:
      - job-shop
      summary: Check and score your own schedule
      description: Lists every rule that the schedule breaks. A result's rows may
        be sent as they are. An infeasible schedule is a 200.
      operationId: checkJobShop
      requestBody:
        description: "A request, and a schedule for it."
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/JobShopCheck"
            examples:
              "1-overlap":
                value:
                  problem:
                    machines:
                    - id: press
                    orders:
                    - id: doors
                      due: 4
                      operations:
                      - machine: press
                        duration: 4
                    - id: roofs
                      due: 6
                      operations:
                      - machine: press
                        duration: 5
                  schedule:
                  - order: doors
                    start: 0
                  - order: roofs
                    start: 3
        required: true
      responses:
        "200":
          description: The verdict.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Verdict"
        "400":
          description: The body cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "413":
          description: The body is past a size limit.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "415":
          description: The route does not take this content type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: The request is wrong; `errors` has all its faults.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/due-dates/total-work/solve:
    post:
      tags:
      - due-dates/total-work
      summary: "Solve, and wait for the result"
      description: "Answers when the optimum is proved or the time limit, at most\
        \ 60 s, is over. Every status of the result is a 200."
      operationId: solveDueDatesTotalWork
      parameters:
      - name: format
        in: query
        description: "The body's format, if it cannot be told from the content."
        schema:
          type: string
          enum:
          - json
          - csv
          - xlsx
      - name: earlinessRate
        in: query
        description: Replaces the body's `earlinessRate`.
        schema:
          type: number
          format: double
          description: "α, the cost per unit of time early. Default 1."
          minimum: 0
      - name: tardinessRate
        in: query
        description: Replaces the body's `tardinessRate`.
        schema:
          type: number
          format: double
          description: "β, the cost per unit of time late. Default 1."
          minimum: 0
      - name: multiplierRate
        in: query
        description: Replaces the body's `multiplierRate`.
        schema:
          type: number
          format: double
          description: "γ, the cost per unit of the multiplier. Default 0."
          minimum: 0
      - name: timeline.start
        in: query
        description: Replaces the body's `timeline.start`.
        schema:
          type: string
          description: "The date and time of time 0, such as `2027-01-04T06:00`. Nothing\
            \ starts before it."
      - name: timeline.zone
        in: query
        description: Replaces the body's `timeline.zone`.
        schema:
          type: string
          description: "The zone of shifts, of results and of date-times without an\
            \ offset: an IANA name such as `Europe/Warsaw`, or a fixed offset such\
            \ as `+01:00`. Default: the offset of `start`, or else UTC with a warning."
      - name: timeline.unit
        in: query
        description: Replaces the body's `timeline.unit`.
        schema:
          type: string
          description: "The unit of all times and durations. It is elapsed time: a\
            \ day is always 24 hours."
          enum:
          - SECONDS
          - MINUTES
          - HOURS
          - DAYS
      - name: timeline.workdayHours
        in: query
        description: Replaces the body's `timeline.workdayHours`.
        schema:
          type: number
          format: double
          description: "With the unit `DAYS`: how many working hours a duration or\
            \ setup of 1 is. Default 24. Lags, points in time and results stay in\
            \ days of 24 hours."
          maximum: 24
      - name: timeline.dateOnlyDue
        in: query
        description: Replaces the body's `timeline.dateOnlyDue`.
        schema:
          type: string
          description: What a due date or deadline without a time of day means. Default
            `START_OF_DAY`.
          enum:
          - START_OF_DAY
          - END_OF_DAY
      - name: timeLimitSeconds
        in: query
        description: Replaces the body's `timeLimitSeconds`.
        schema:
          type: number
          format: double
          description: "Wall time of the solve, which ends sooner once the optimum\
            \ is proved. At most 60 for `solve`. Default 10."
          exclusiveMinimum: 0
          maximum: 86400
      - name: method
        in: query
        description: Replaces the body's `method`.
        schema:
          type: string
          description: Forces one method; a 422 gives the reason if it cannot take
            the request. Default `AUTO`.
          enum:
          - AUTO
          - HEURISTIC
      - name: threads
        in: query
        description: Replaces the body's `threads`.
        schema:
          type: integer
          format: int32
          description: "The most threads to use. Default: as many as the service grants."
          minimum: 1
      - name: seed
        in: query
        description: Replaces the body's `seed`.
        schema:
          type: integer
          format: int64
          description: The seed of every random choice. Default 0.
      - name: workLimit
        in: query
        description: Replaces the body's `workLimit`.
        schema:
          type: integer
          format: int64
          description: "The most search steps (moves, nodes). With one thread and\
            \ a work limit that ends the search, the schedule repeats exactly."
          minimum: 1
      - name: callbackUrl
        in: query
        description: Replaces the body's `callbackUrl`.
        schema:
          type: string
          description: "Jobs only: gets the job by POST when it ends. Its host must\
            \ be on the operator's allow list."
      - name: csvStyle
        in: query
        description: "For a CSV result: `COMMA` (default) with decimal points, or\
          \ `SEMICOLON` with decimal commas."
        schema:
          type: string
          enum:
          - COMMA
          - SEMICOLON
      - name: width
        in: query
        description: "For an SVG result: its width in pixels. A wider chart has a\
          \ finer axis and more labels. Default: 1200, or up to 4000 if it is crowded."
        schema:
          type: integer
          format: int32
          maximum: 100000
          minimum: 320
      - name: dateOrder
        in: query
        description: "For a table: how to read 03/04/2027."
        schema:
          type: string
          enum:
          - DMY
          - MDY
          - YMD
      - name: decimal
        in: query
        description: "For a table: its decimal mark."
        schema:
          type: string
          enum:
          - POINT
          - COMMA
      - name: encoding
        in: query
        description: "For a table: its code page, such as `windows-1250`."
        schema:
          type: string
      - name: sheet
        in: query
        description: "For a table: the name of the workbook's sheet."
        schema:
          type: string
      - name: column
        in: query
        description: "For a table: what a column is, as `heading:field`. `heading:`\
          \ ignores it, and `sheet!heading:field` is for one sheet."
        schema:
          type: array
          items:
            type: string
      requestBody:
        description: "The request, or a file that stands for it."
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/TotalWorkRequest"
            examples:
              "1-lead-time-factor":
                value:
                  orders:
                  - id: flyer
                    duration: 1
                  - id: poster
                    duration: 2
                  - id: brochure
                    duration: 4
                  - id: catalogue
                    duration: 8
                  tardinessRate: 2
                  multiplierRate: 5
          text/plain:
            schema:
              type: string
            example: |
              {
                "orders": [{"id": "flyer", "duration": 1}, {"id": "poster", "duration": 2}, {"id": "brochure", "duration": 4}, {"id": "catalogue", "duration": 8}],
                "tardinessRate": 2, "multiplierRate": 5
              }
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/FileUpload"
          text/csv:
            schema:
              type: string
            examples:
              template:
                value: |
                  order,duration,earlinessRate,tardinessRate,multiplierRate
                  Frame,4,1,3,5
                  Shaft,2.5,1,2,
                  Cover,6,2,2,
                  Gear,3,1,4,
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: "The result, in the form that `Accept` asks for. Without a\
            \ schedule, each form gives the status and the conflict."
          headers:
            Termin-Status:
              description: The result's `status`.
              schema:
                type: string
            Content-Disposition:
              description: "A file name, except for JSON."
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DueDateResult"
            text/csv:
              schema:
                type: string
                format: binary
                description: "The schedule's rows, in UTF-8."
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
                description: "The schedule, a summary and details."
            image/svg+xml:
              schema:
                type: string
                format: binary
                description: A Gantt chart.
        "400":
          description: The body cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "413":
          description: The body is past a size limit.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "415":
          description: The route does not take this content type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: The request is wrong; `errors` has all its faults.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "406":
          description: '`Accept` allows none of the forms.'
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/due-dates/total-work/jobs:
    post:
      tags:
      - due-dates/total-work
      summary: "Submit a job, and come back for the result"
      description: Answers once the job is safely stored. The time limit may be up
        to 24 hours.
      operationId: submitDueDatesTotalWork
      parameters:
      - name: format
        in: query
        description: "The body's format, if it cannot be told from the content."
        schema:
          type: string
          enum:
          - json
          - csv
          - xlsx
      - name: earlinessRate
        in: query
        description: Replaces the body's `earlinessRate`.
        schema:
          type: number
          format: double
          description: "α, the cost per unit of time early. Default 1."
          minimum: 0
      - name: tardinessRate
        in: query
        description: Replaces the body's `tardinessRate`.
        schema:
          type: number
          format: double
          description: "β, the cost per unit of time late. Default 1."
          minimum: 0
      - name: multiplierRate
        in: query
        description: Replaces the body's `multiplierRate`.
        schema:
          type: number
          format: double
          description: "γ, the cost per unit of the multiplier. Default 0."
          minimum: 0
      - name: timeline.start
        in: query
        description: Replaces the body's `timeline.start`.
        schema:
          type: string
          description: "The date and time of time 0, such as `2027-01-04T06:00`. Nothing\
            \ starts before it."
      - name: timeline.zone
        in: query
        description: Replaces the body's `timeline.zone`.
        schema:
          type: string
          description: "The zone of shifts, of results and of date-times without an\
            \ offset: an IANA name such as `Europe/Warsaw`, or a fixed offset such\
            \ as `+01:00`. Default: the offset of `start`, or else UTC with a warning."
      - name: timeline.unit
        in: query
        description: Replaces the body's `timeline.unit`.
        schema:
          type: string
          description: "The unit of all times and durations. It is elapsed time: a\
            \ day is always 24 hours."
          enum:
          - SECONDS
          - MINUTES
          - HOURS
          - DAYS
      - name: timeline.workdayHours
        in: query
        description: Replaces the body's `timeline.workdayHours`.
        schema:
          type: number
          format: double
          description: "With the unit `DAYS`: how many working hours a duration or\
            \ setup of 1 is. Default 24. Lags, points in time and results stay in\
            \ days of 24 hours."
          maximum: 24
      - name: timeline.dateOnlyDue
        in: query
        description: Replaces the body's `timeline.dateOnlyDue`.
        schema:
          type: string
          description: What a due date or deadline without a time of day means. Default
            `START_OF_DAY`.
          enum:
          - START_OF_DAY
          - END_OF_DAY
      - name: timeLimitSeconds
        in: query
        description: Replaces the body's `timeLimitSeconds`.
        schema:
          type: number
          format: double
          description: "Wall time of the solve, which ends sooner once the optimum\
            \ is proved. At most 60 for `solve`. Default 10."
          exclusiveMinimum: 0
          maximum: 86400
      - name: method
        in: query
        description: Replaces the body's `method`.
        schema:
          type: string
          description: Forces one method; a 422 gives the reason if it cannot take
            the request. Default `AUTO`.
          enum:
          - AUTO
          - HEURISTIC
      - name: threads
        in: query
        description: Replaces the body's `threads`.
        schema:
          type: integer
          format: int32
          description: "The most threads to use. Default: as many as the service grants."
          minimum: 1
      - name: seed
        in: query
        description: Replaces the body's `seed`.
        schema:
          type: integer
          format: int64
          description: The seed of every random choice. Default 0.
      - name: workLimit
        in: query
        description: Replaces the body's `workLimit`.
        schema:
          type: integer
          format: int64
          description: "The most search steps (moves, nodes). With one thread and\
            \ a work limit that ends the search, the schedule repeats exactly."
          minimum: 1
      - name: callbackUrl
        in: query
        description: Replaces the body's `callbackUrl`.
        schema:
          type: string
          description: "Jobs only: gets the job by POST when it ends. Its host must\
            \ be on the operator's allow list."
      - name: Idempotency-Key
        in: header
        description: "Makes a retry safe: the same key and request give the first\
          \ job again. With another request it is a 422."
        required: false
        schema:
          type: string
          maxLength: 255
          minLength: 1
      - name: dateOrder
        in: query
        description: "For a table: how to read 03/04/2027."
        schema:
          type: string
          enum:
          - DMY
          - MDY
          - YMD
      - name: decimal
        in: query
        description: "For a table: its decimal mark."
        schema:
          type: string
          enum:
          - POINT
          - COMMA
      - name: encoding
        in: query
        description: "For a table: its code page, such as `windows-1250`."
        schema:
          type: string
      - name: sheet
        in: query
        description: "For a table: the name of the workbook's sheet."
        schema:
          type: string
      - name: column
        in: query
        description: "For a table: what a column is, as `heading:field`. `heading:`\
          \ ignores it, and `sheet!heading:field` is for one sheet."
        schema:
          type: array
          items:
            type: string
      requestBody:
        description: "The request, or a file that stands for it."
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/TotalWorkRequest"
            examples:
              "1-lead-time-factor":
                value:
                  orders:
                  - id: flyer
                    duration: 1
                  - id: poster
                    duration: 2
                  - id: brochure
                    duration: 4
                  - id: catalogue
                    duration: 8
                  tardinessRate: 2
                  multiplierRate: 5
          text/plain:
            schema:
              type: string
            example: |
              {
                "orders": [{"id": "flyer", "duration": 1}, {"id": "poster", "duration": 2}, {"id": "brochure", "duration": 4}, {"id": "catalogue", "duration": 8}],
                "tardinessRate": 2, "multiplierRate": 5
              }
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/FileUpload"
          text/csv:
            schema:
              type: string
            examples:
              template:
                value: |
                  order,duration,earlinessRate,tardinessRate,multiplierRate
                  Frame,4,1,3,5
                  Shaft,2.5,1,2,
                  Cover,6,2,2,
                  Gear,3,1,4,
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "202":
          description: The job.
          headers:
            Location:
              description: The job's path.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "400":
          description: The body cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "413":
          description: The body is past a size limit.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "415":
          description: The route does not take this content type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: The request is wrong; `errors` has all its faults.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The queue or the service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "503":
          description: The job database is away.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/due-dates/total-work/convert:
    post:
      tags:
      - due-dates/total-work
      summary: Convert a file to a request
      description: "Gives the JSON request that the file and the query parameters\
        \ stand for, after checking it."
      operationId: convertDueDatesTotalWork
      parameters:
      - name: format
        in: query
        description: "The body's format, if it cannot be told from the content."
        schema:
          type: string
          enum:
          - json
          - csv
          - xlsx
      - name: earlinessRate
        in: query
        description: Replaces the body's `earlinessRate`.
        schema:
          type: number
          format: double
          description: "α, the cost per unit of time early. Default 1."
          minimum: 0
      - name: tardinessRate
        in: query
        description: Replaces the body's `tardinessRate`.
        schema:
          type: number
          format: double
          description: "β, the cost per unit of time late. Default 1."
          minimum: 0
      - name: multiplierRate
        in: query
        description: Replaces the body's `multiplierRate`.
        schema:
          type: number
          format: double
          description: "γ, the cost per unit of the multiplier. Default 0."
          minimum: 0
      - name: timeline.start
        in: query
        description: Replaces the body's `timeline.start`.
        schema:
          type: string
          description: "The date and time of time 0, such as `2027-01-04T06:00`. Nothing\
            \ starts before it."
      - name: timeline.zone
        in: query
        description: Replaces the body's `timeline.zone`.
        schema:
          type: string
          description: "The zone of shifts, of results and of date-times without an\
            \ offset: an IANA name such as `Europe/Warsaw`, or a fixed offset such\
            \ as `+01:00`. Default: the offset of `start`, or else UTC with a warning."
      - name: timeline.unit
        in: query
        description: Replaces the body's `timeline.unit`.
        schema:
          type: string
          description: "The unit of all times and durations. It is elapsed time: a\
            \ day is always 24 hours."
          enum:
          - SECONDS
          - MINUTES
          - HOURS
          - DAYS
      - name: timeline.workdayHours
        in: query
        description: Replaces the body's `timeline.workdayHours`.
        schema:
          type: number
          format: double
          description: "With the unit `DAYS`: how many working hours a duration or\
            \ setup of 1 is. Default 24. Lags, points in time and results stay in\
            \ days of 24 hours."
          maximum: 24
      - name: timeline.dateOnlyDue
        in: query
        description: Replaces the body's `timeline.dateOnlyDue`.
        schema:
          type: string
          description: What a due date or deadline without a time of day means. Default
            `START_OF_DAY`.
          enum:
          - START_OF_DAY
          - END_OF_DAY
      - name: timeLimitSeconds
        in: query
        description: Replaces the body's `timeLimitSeconds`.
        schema:
          type: number
          format: double
          description: "Wall time of the solve, which ends sooner once the optimum\
            \ is proved. At most 60 for `solve`. Default 10."
          exclusiveMinimum: 0
          maximum: 86400
      - name: method
        in: query
        description: Replaces the body's `method`.
        schema:
          type: string
          description: Forces one method; a 422 gives the reason if it cannot take
            the request. Default `AUTO`.
          enum:
          - AUTO
          - HEURISTIC
      - name: threads
        in: query
        description: Replaces the body's `threads`.
        schema:
          type: integer
          format: int32
          description: "The most threads to use. Default: as many as the service grants."
          minimum: 1
      - name: seed
        in: query
        description: Replaces the body's `seed`.
        schema:
          type: integer
          format: int64
          description: The seed of every random choice. Default 0.
      - name: workLimit
        in: query
        description: Replaces the body's `workLimit`.
        schema:
          type: integer
          format: int64
          description: "The most search steps (moves, nodes). With one thread and\
            \ a work limit that ends the search, the schedule repeats exactly."
          minimum: 1
      - name: callbackUrl
        in: query
        description: Replaces the body's `callbackUrl`.
        schema:
          type: string
          description: "Jobs only: gets the job by POST when it ends. Its host must\
            \ be on the operator's allow list."
      - name: dateOrder
        in: query
        description: "For a table: how to read 03/04/2027."
        schema:
          type: string
          enum:
          - DMY
          - MDY
          - YMD
      - name: decimal
        in: query
        description: "For a table: its decimal mark."
        schema:
          type: string
          enum:
          - POINT
          - COMMA
      - name: encoding
        in: query
        description: "For a table: its code page, such as `windows-1250`."
        schema:
          type: string
      - name: sheet
        in: query
        description: "For a table: the name of the workbook's sheet."
        schema:
          type: string
      - name: column
        in: query
        description: "For a table: what a column is, as `heading:field`. `heading:`\
          \ ignores it, and `sheet!heading:field` is for one sheet."
        schema:
          type: array
          items:
            type: string
      requestBody:
        description: "The request, or a file that stands for it."
        content:
          text/plain:
            schema:
              type: string
            example: |
              {
                "orders": [{"id": "flyer", "duration": 1}, {"id": "poster", "duration": 2}, {"id": "brochure", "duration": 4}, {"id": "catalogue", "duration": 8}],
                "tardinessRate": 2, "multiplierRate": 5
              }
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/FileUpload"
          multipart/form-data; charset=utf-8:
            schema:
              $ref: "#/components/schemas/FileUpload"
          text/csv:
            schema:
              type: string
            examples:
              template:
                value: |
                  order,duration,earlinessRate,tardinessRate,multiplierRate
                  Frame,4,1,3,5
                  Shaft,2.5,1,2,
                  Cover,6,2,2,
                  Gear,3,1,4,
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: The request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TotalWorkRequest"
        "400":
          description: The body cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "413":
          description: The body is past a size limit.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "415":
          description: The route does not take this content type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: The request is wrong; `errors` has all its faults.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/due-dates/total-work/columns:
    post:
      tags:
      - due-dates/total-work
      summary: See how a file's columns are read
      description: "Gives the file's sheets, headings and first rows, and the field\
        \ that each column is taken for, also where `convert` would refuse it. `column`\
        \ corrects a guess."
      operationId: columnsDueDatesTotalWork
      parameters:
      - name: dateOrder
        in: query
        description: "For a table: how to read 03/04/2027."
        schema:
          type: string
          enum:
          - DMY
          - MDY
          - YMD
      - name: decimal
        in: query
        description: "For a table: its decimal mark."
        schema:
          type: string
          enum:
          - POINT
          - COMMA
      - name: encoding
        in: query
        description: "For a table: its code page, such as `windows-1250`."
        schema:
          type: string
      - name: sheet
        in: query
        description: "For a table: the name of the workbook's sheet."
        schema:
          type: string
      - name: column
        in: query
        description: "For a table: what a column is, as `heading:field`. `heading:`\
          \ ignores it, and `sheet!heading:field` is for one sheet."
        schema:
          type: array
          items:
            type: string
      requestBody:
        description: A table or a workbook.
        content:
          text/plain:
            schema:
              type: string
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/FileUpload"
          multipart/form-data; charset=utf-8:
            schema:
              $ref: "#/components/schemas/FileUpload"
          text/csv:
            schema:
              type: string
            examples:
              template:
                value: |
                  order,duration,earlinessRate,tardinessRate,multiplierRate
                  Frame,4,1,3,5
                  Shaft,2.5,1,2,
                  Cover,6,2,2,
                  Gear,3,1,4,
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: The sheets.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TableColumns"
        "400":
          description: The body cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "413":
          description: The body is past a size limit.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "415":
          description: The route does not take this content type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: The request is wrong; `errors` has all its faults.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/due-dates/on-time/solve:
    post:
      tags:
      - due-dates/on-time
      summary: "Solve, and wait for the result"
      description: "Answers when the optimum is proved or the time limit, at most\
        \ 60 s, is over. Every status of the result is a 200."
      operationId: solveDueDatesOnTime
      parameters:
      - name: format
        in: query
        description: "The body's format, if it cannot be told from the content."
        schema:
          type: string
          enum:
          - json
          - csv
          - xlsx
      - name: growth
        in: query
        description: Replaces the body's `growth`.
        schema:
          type: number
          format: double
          description: "η, above 0: the cost of waiting in stock grows exponentially.\
            \ Default: it is linear."
      - name: timeline.start
        in: query
        description: Replaces the body's `timeline.start`.
        schema:
          type: string
          description: "The date and time of time 0, such as `2027-01-04T06:00`. Nothing\
            \ starts before it."
      - name: timeline.zone
        in: query
        description: Replaces the body's `timeline.zone`.
        schema:
          type: string
          description: "The zone of shifts, of results and of date-times without an\
            \ offset: an IANA name such as `Europe/Warsaw`, or a fixed offset such\
            \ as `+01:00`. Default: the offset of `start`, or else UTC with a warning."
      - name: timeline.unit
        in: query
        description: Replaces the body's `timeline.unit`.
        schema:
          type: string
          description: "The unit of all times and durations. It is elapsed time: a\
            \ day is always 24 hours."
          enum:
          - SECONDS
          - MINUTES
          - HOURS
          - DAYS
      - name: timeline.workdayHours
        in: query
        description: Replaces the body's `timeline.workdayHours`.
        schema:
          type: number
          format: double
          description: "With the unit `DAYS`: how many working hours a duration or\
            \ setup of 1 is. Default 24. Lags, points in time and results stay in\
            \ days of 24 hours."
          maximum: 24
      - name: timeline.dateOnlyDue
        in: query
        description: Replaces the body's `timeline.dateOnlyDue`.
        schema:
          type: string
          description: What a due date or deadline without a time of day means. Default
            `START_OF_DAY`.
          enum:
          - START_OF_DAY
          - END_OF_DAY
      - name: timeLimitSeconds
        in: query
        description: Replaces the body's `timeLimitSeconds`.
        schema:
          type: number
          format: double
          description: "Wall time of the solve, which ends sooner once the optimum\
            \ is proved. At most 60 for `solve`. Default 10."
          exclusiveMinimum: 0
          maximum: 86400
      - name: method
        in: query
        description: Replaces the body's `method`.
        schema:
          type: string
          description: Forces one method; a 422 gives the reason if it cannot take
            the request. Default `AUTO`.
          enum:
          - AUTO
          - HEURISTIC
      - name: threads
        in: query
        description: Replaces the body's `threads`.
        schema:
          type: integer
          format: int32
          description: "The most threads to use. Default: as many as the service grants."
          minimum: 1
      - name: seed
        in: query
        description: Replaces the body's `seed`.
        schema:
          type: integer
          format: int64
          description: The seed of every random choice. Default 0.
      - name: workLimit
        in: query
        description: Replaces the body's `workLimit`.
        schema:
          type: integer
          format: int64
          description: "The most search steps (moves, nodes). With one thread and\
            \ a work limit that ends the search, the schedule repeats exactly."
          minimum: 1
      - name: callbackUrl
        in: query
        description: Replaces the body's `callbackUrl`.
        schema:
          type: string
          description: "Jobs only: gets the job by POST when it ends. Its host must\
            \ be on the operator's allow list."
      - name: csvStyle
        in: query
        description: "For a CSV result: `COMMA` (default) with decimal points, or\
          \ `SEMICOLON` with decimal commas."
        schema:
          type: string
          enum:
          - COMMA
          - SEMICOLON
      - name: width
        in: query
        description: "For an SVG result: its width in pixels. A wider chart has a\
          \ finer axis and more labels. Default: 1200, or up to 4000 if it is crowded."
        schema:
          type: integer
          format: int32
          maximum: 100000
          minimum: 320
      - name: dateOrder
        in: query
        description: "For a table: how to read 03/04/2027."
        schema:
          type: string
          enum:
          - DMY
          - MDY
          - YMD
      - name: decimal
        in: query
        description: "For a table: its decimal mark."
        schema:
          type: string
          enum:
          - POINT
          - COMMA
      - name: encoding
        in: query
        description: "For a table: its code page, such as `windows-1250`."
        schema:
          type: string
      - name: sheet
        in: query
        description: "For a table: the name of the workbook's sheet."
        schema:
          type: string
      - name: column
        in: query
        description: "For a table: what a column is, as `heading:field`. `heading:`\
          \ ignores it, and `sheet!heading:field` is for one sheet."
        schema:
          type: array
          items:
            type: string
      requestBody:
        description: "The request, or a file that stands for it."
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/OnTimeRequest"
            examples:
              "1-stock-against-lead-time":
                value:
                  orders:
                  - id: cheese
                    duration: 2
                    weight: 6
                  - id: butter
                    duration: 5
                    weight: 2
                  - id: powder
                    duration: 8
                    weight: 1
                  slackCost:
                    rate: 3
          text/plain:
            schema:
              type: string
            example: |
              {
                "orders": [{"id": "cheese", "duration": 2, "weight": 6}, {"id": "butter", "duration": 5, "weight": 2}, {"id": "powder", "duration": 8, "weight": 1}],
                "slackCost": {"rate": 3}
              }
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/FileUpload"
          text/csv:
            schema:
              type: string
            examples:
              template:
                value: |
                  order,duration,weight,predecessors,slackCost.rate
                  Frame,4,2,,1
                  Shaft,2.5,1,,
                  Cover,6,3,,
                  Gear,3,1,Shaft,
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: "The result, in the form that `Accept` asks for. Without a\
            \ schedule, each form gives the status and the conflict."
          headers:
            Termin-Status:
              description: The result's `status`.
              schema:
                type: string
            Content-Disposition:
              description: "A file name, except for JSON."
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DueDateResult"
            text/csv:
              schema:
                type: string
                format: binary
                description: "The schedule's rows, in UTF-8."
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
                description: "The schedule, a summary and details."
            image/svg+xml:
              schema:
                type: string
                format: binary
                description: A Gantt chart.
        "400":
          description: The body cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "413":
          description: The body is past a size limit.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "415":
          description: The route does not take this content type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: The request is wrong; `errors` has all its faults.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "406":
          description: '`Accept` allows none of the forms.'
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/due-dates/on-time/jobs:
    post:
      tags:
      - due-dates/on-time
      summary: "Submit a job, and come back for the result"
      description: Answers once the job is safely stored. The time limit may be up
        to 24 hours.
      operationId: submitDueDatesOnTime
      parameters:
      - name: format
        in: query
        description: "The body's format, if it cannot be told from the content."
        schema:
          type: string
          enum:
          - json
          - csv
          - xlsx
      - name: growth
        in: query
        description: Replaces the body's `growth`.
        schema:
          type: number
          format: double
          description: "η, above 0: the cost of waiting in stock grows exponentially.\
            \ Default: it is linear."
      - name: timeline.start
        in: query
        description: Replaces the body's `timeline.start`.
        schema:
          type: string
          description: "The date and time of time 0, such as `2027-01-04T06:00`. Nothing\
            \ starts before it."
      - name: timeline.zone
        in: query
        description: Replaces the body's `timeline.zone`.
        schema:
          type: string
          description: "The zone of shifts, of results and of date-times without an\
            \ offset: an IANA name such as `Europe/Warsaw`, or a fixed offset such\
            \ as `+01:00`. Default: the offset of `start`, or else UTC with a warning."
      - name: timeline.unit
        in: query
        description: Replaces the body's `timeline.unit`.
        schema:
          type: string
          description: "The unit of all times and durations. It is elapsed time: a\
            \ day is always 24 hours."
          enum:
          - SECONDS
          - MINUTES
          - HOURS
          - DAYS
      - name: timeline.workdayHours
        in: query
        description: Replaces the body's `timeline.workdayHours`.
        schema:
          type: number
          format: double
          description: "With the unit `DAYS`: how many working hours a duration or\
            \ setup of 1 is. Default 24. Lags, points in time and results stay in\
            \ days of 24 hours."
          maximum: 24
      - name: timeline.dateOnlyDue
        in: query
        description: Replaces the body's `timeline.dateOnlyDue`.
        schema:
          type: string
          description: What a due date or deadline without a time of day means. Default
            `START_OF_DAY`.
          enum:
          - START_OF_DAY
          - END_OF_DAY
      - name: timeLimitSeconds
        in: query
        description: Replaces the body's `timeLimitSeconds`.
        schema:
          type: number
          format: double
          description: "Wall time of the solve, which ends sooner once the optimum\
            \ is proved. At most 60 for `solve`. Default 10."
          exclusiveMinimum: 0
          maximum: 86400
      - name: method
        in: query
        description: Replaces the body's `method`.
        schema:
          type: string
          description: Forces one method; a 422 gives the reason if it cannot take
            the request. Default `AUTO`.
          enum:
          - AUTO
          - HEURISTIC
      - name: threads
        in: query
        description: Replaces the body's `threads`.
        schema:
          type: integer
          format: int32
          description: "The most threads to use. Default: as many as the service grants."
          minimum: 1
      - name: seed
        in: query
        description: Replaces the body's `seed`.
        schema:
          type: integer
          format: int64
          description: The seed of every random choice. Default 0.
      - name: workLimit
        in: query
        description: Replaces the body's `workLimit`.
        schema:
          type: integer
          format: int64
          description: "The most search steps (moves, nodes). With one thread and\
            \ a work limit that ends the search, the schedule repeats exactly."
          minimum: 1
      - name: callbackUrl
        in: query
        description: Replaces the body's `callbackUrl`.
        schema:
          type: string
          description: "Jobs only: gets the job by POST when it ends. Its host must\
            \ be on the operator's allow list."
      - name: Idempotency-Key
        in: header
        description: "Makes a retry safe: the same key and request give the first\
          \ job again. With another request it is a 422."
        required: false
        schema:
          type: string
          maxLength: 255
          minLength: 1
      - name: dateOrder
        in: query
        description: "For a table: how to read 03/04/2027."
        schema:
          type: string
          enum:
          - DMY
          - MDY
          - YMD
      - name: decimal
        in: query
        description: "For a table: its decimal mark."
        schema:
          type: string
          enum:
          - POINT
          - COMMA
      - name: encoding
        in: query
        description: "For a table: its code page, such as `windows-1250`."
        schema:
          type: string
      - name: sheet
        in: query
        description: "For a table: the name of the workbook's sheet."
        schema:
          type: string
      - name: column
        in: query
        description: "For a table: what a column is, as `heading:field`. `heading:`\
          \ ignores it, and `sheet!heading:field` is for one sheet."
        schema:
          type: array
          items:
            type: string
      requestBody:
        description: "The request, or a file that stands for it."
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/OnTimeRequest"
            examples:
              "1-stock-against-lead-time":
                value:
                  orders:
                  - id: cheese
                    duration: 2
                    weight: 6
                  - id: butter
                    duration: 5
                    weight: 2
                  - id: powder
                    duration: 8
                    weight: 1
                  slackCost:
                    rate: 3
          text/plain:
            schema:
              type: string
            example: |
              {
                "orders": [{"id": "cheese", "duration": 2, "weight": 6}, {"id": "butter", "duration": 5, "weight": 2}, {"id": "powder", "duration": 8, "weight": 1}],
                "slackCost": {"rate": 3}
              }
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/FileUpload"
          text/csv:
            schema:
              type: string
            examples:
              template:
                value: |
                  order,duration,weight,predecessors,slackCost.rate
                  Frame,4,2,,1
                  Shaft,2.5,1,,
                  Cover,6,3,,
                  Gear,3,1,Shaft,
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "202":
          description: The job.
          headers:
            Location:
              description: The job's path.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "400":
          description: The body cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "413":
          description: The body is past a size limit.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "415":
          description: The route does not take this content type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: The request is wrong; `errors` has all its faults.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The queue or the service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "503":
          description: The job database is away.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/due-dates/on-time/convert:
    post:
      tags:
      - due-dates/on-time
      summary: Convert a file to a request
      description: "Gives the JSON request that the file and the query parameters\
        \ stand for, after checking it."
      operationId: convertDueDatesOnTime
      parameters:
      - name: format
        in: query
        description: "The body's format, if it cannot be told from the content."
        schema:
          type: string
          enum:
          - json
          - csv
          - xlsx
      - name: growth
        in: query
        description: Replaces the body's `growth`.
        schema:
          type: number
          format: double
          description: "η, above 0: the cost of waiting in stock grows exponentially.\
            \ Default: it is linear."
      - name: timeline.start
        in: query
        description: Replaces the body's `timeline.start`.
        schema:
          type: string
          description: "The date and time of time 0, such as `2027-01-04T06:00`. Nothing\
            \ starts before it."
      - name: timeline.zone
        in: query
        description: Replaces the body's `timeline.zone`.
        schema:
          type: string
          description: "The zone of shifts, of results and of date-times without an\
            \ offset: an IANA name such as `Europe/Warsaw`, or a fixed offset such\
            \ as `+01:00`. Default: the offset of `start`, or else UTC with a warning."
      - name: timeline.unit
        in: query
        description: Replaces the body's `timeline.unit`.
        schema:
          type: string
          description: "The unit of all times and durations. It is elapsed time: a\
            \ day is always 24 hours."
          enum:
          - SECONDS
          - MINUTES
          - HOURS
          - DAYS
      - name: timeline.workdayHours
        in: query
        description: Replaces the body's `timeline.workdayHours`.
        schema:
          type: number
          format: double
          description: "With the unit `DAYS`: how many working hours a duration or\
            \ setup of 1 is. Default 24. Lags, points in time and results stay in\
            \ days of 24 hours."
          maximum: 24
      - name: timeline.dateOnlyDue
        in: query
        description: Replaces the body's `timeline.dateOnlyDue`.
        schema:
          type: string
          description: What a due date or deadline without a time of day means. Default
            `START_OF_DAY`.
          enum:
          - START_OF_DAY
          - END_OF_DAY
      - name: timeLimitSeconds
        in: query
        description: Replaces the body's `timeLimitSeconds`.
        schema:
          type: number
          format: double
          description: "Wall time of the solve, which ends sooner once the optimum\
            \ is proved. At most 60 for `solve`. Default 10."
          exclusiveMinimum: 0
          maximum: 86400
      - name: method
        in: query
        description: Replaces the body's `method`.
        schema:
          type: string
          description: Forces one method; a 422 gives the reason if it cannot take
            the request. Default `AUTO`.
          enum:
          - AUTO
          - HEURISTIC
      - name: threads
        in: query
        description: Replaces the body's `threads`.
        schema:
          type: integer
          format: int32
          description: "The most threads to use. Default: as many as the service grants."
          minimum: 1
      - name: seed
        in: query
        description: Replaces the body's `seed`.
        schema:
          type: integer
          format: int64
          description: The seed of every random choice. Default 0.
      - name: workLimit
        in: query
        description: Replaces the body's `workLimit`.
        schema:
          type: integer
          format: int64
          description: "The most search steps (moves, nodes). With one thread and\
            \ a work limit that ends the search, the schedule repeats exactly."
          minimum: 1
      - name: callbackUrl
        in: query
        description: Replaces the body's `callbackUrl`.
        schema:
          type: string
          description: "Jobs only: gets the job by POST when it ends. Its host must\
            \ be on the operator's allow list."
      - name: dateOrder
        in: query
        description: "For a table: how to read 03/04/2027."
        schema:
          type: string
          enum:
          - DMY
          - MDY
          - YMD
      - name: decimal
        in: query
        description: "For a table: its decimal mark."
        schema:
          type: string
          enum:
          - POINT
          - COMMA
      - name: encoding
        in: query
        description: "For a table: its code page, such as `windows-1250`."
        schema:
          type: string
      - name: sheet
        in: query
        description: "For a table: the name of the workbook's sheet."
        schema:
          type: string
      - name: column
        in: query
        description: "For a table: what a column is, as `heading:field`. `heading:`\
          \ ignores it, and `sheet!heading:field` is for one sheet."
        schema:
          type: array
          items:
            type: string
      requestBody:
        description: "The request, or a file that stands for it."
        content:
          text/plain:
            schema:
              type: string
            example: |
              {
                "orders": [{"id": "cheese", "duration": 2, "weight": 6}, {"id": "butter", "duration": 5, "weight": 2}, {"id": "powder", "duration": 8, "weight": 1}],
                "slackCost": {"rate": 3}
              }
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/FileUpload"
          multipart/form-data; charset=utf-8:
            schema:
              $ref: "#/components/schemas/FileUpload"
          text/csv:
            schema:
              type: string
            examples:
              template:
                value: |
                  order,duration,weight,predecessors,slackCost.rate
                  Frame,4,2,,1
                  Shaft,2.5,1,,
                  Cover,6,3,,
                  Gear,3,1,Shaft,
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: The request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OnTimeRequest"
        "400":
          description: The body cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "413":
          description: The body is past a size limit.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "415":
          description: The route does not take this content type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: The request is wrong; `errors` has all its faults.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/due-dates/on-time/columns:
    post:
      tags:
      - due-dates/on-time
      summary: See how a file's columns are read
      description: "Gives the file's sheets, headings and first rows, and the field\
        \ that each column is taken for, also where `convert` would refuse it. `column`\
        \ corrects a guess."
      operationId: columnsDueDatesOnTime
      parameters:
      - name: dateOrder
        in: query
        description: "For a table: how to read 03/04/2027."
        schema:
          type: string
          enum:
          - DMY
          - MDY
          - YMD
      - name: decimal
        in: query
        description: "For a table: its decimal mark."
        schema:
          type: string
          enum:
          - POINT
          - COMMA
      - name: encoding
        in: query
        description: "For a table: its code page, such as `windows-1250`."
        schema:
          type: string
      - name: sheet
        in: query
        description: "For a table: the name of the workbook's sheet."
        schema:
          type: string
      - name: column
        in: query
        description: "For a table: what a column is, as `heading:field`. `heading:`\
          \ ignores it, and `sheet!heading:field` is for one sheet."
        schema:
          type: array
          items:
            type: string
      requestBody:
        description: A table or a workbook.
        content:
          text/plain:
            schema:
              type: string
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/FileUpload"
          multipart/form-data; charset=utf-8:
            schema:
              $ref: "#/components/schemas/FileUpload"
          text/csv:
            schema:
              type: string
            examples:
              template:
                value: |
                  order,duration,weight,predecessors,slackCost.rate
                  Frame,4,2,,1
                  Shaft,2.5,1,,
                  Cover,6,3,,
                  Gear,3,1,Shaft,
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: The sheets.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TableColumns"
        "400":
          description: The body cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "413":
          description: The body is past a size limit.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "415":
          description: The route does not take this content type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: The request is wrong; `errors` has all its faults.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/due-dates/max-tardiness/solve:
    post:
      tags:
      - due-dates/max-tardiness
      summary: "Solve, and wait for the result"
      description: "Answers when the optimum is proved or the time limit, at most\
        \ 60 s, is over. Every status of the result is a 200."
      operationId: solveDueDatesMaxTardiness
      parameters:
      - name: format
        in: query
        description: "The body's format, if it cannot be told from the content."
        schema:
          type: string
          enum:
          - json
          - csv
          - xlsx
      - name: rule
        in: query
        description: Replaces the body's `rule`.
        schema:
          type: string
          description: "The due date: `SLK` r + p + q, `TWK` kp, `TWK_POWER` kp^c,\
            \ `PPW` kp + q."
          enum:
          - SLK
          - TWK
          - TWK_POWER
          - PPW
      - name: tardinessRate
        in: query
        description: Replaces the body's `tardinessRate`.
        schema:
          type: number
          format: double
          description: "α, the cost per unit of the worst delay. Default 1."
          minimum: 0
      - name: maxExponent
        in: query
        description: Replaces the body's `maxExponent`.
        schema:
          type: number
          format: double
          description: c lies from 1 to this. Default 3.
          minimum: 1
      - name: timeline.start
        in: query
        description: Replaces the body's `timeline.start`.
        schema:
          type: string
          description: "The date and time of time 0, such as `2027-01-04T06:00`. Nothing\
            \ starts before it."
      - name: timeline.zone
        in: query
        description: Replaces the body's `timeline.zone`.
        schema:
          type: string
          description: "The zone of shifts, of results and of date-times without an\
            \ offset: an IANA name such as `Europe/Warsaw`, or a fixed offset such\
            \ as `+01:00`. Default: the offset of `start`, or else UTC with a warning."
      - name: timeline.unit
        in: query
        description: Replaces the body's `timeline.unit`.
        schema:
          type: string
          description: "The unit of all times and durations. It is elapsed time: a\
            \ day is always 24 hours."
          enum:
          - SECONDS
          - MINUTES
          - HOURS
          - DAYS
      - name: timeline.workdayHours
        in: query
        description: Replaces the body's `timeline.workdayHours`.
        schema:
          type: number
          format: double
          description: "With the unit `DAYS`: how many working hours a duration or\
            \ setup of 1 is. Default 24. Lags, points in time and results stay in\
            \ days of 24 hours."
          maximum: 24
      - name: timeline.dateOnlyDue
        in: query
        description: Replaces the body's `timeline.dateOnlyDue`.
        schema:
          type: string
          description: What a due date or deadline without a time of day means. Default
            `START_OF_DAY`.
          enum:
          - START_OF_DAY
          - END_OF_DAY
      - name: timeLimitSeconds
        in: query
        description: Replaces the body's `timeLimitSeconds`.
        schema:
          type: number
          format: double
          description: "Wall time of the solve, which ends sooner once the optimum\
            \ is proved. At most 60 for `solve`. Default 10."
          exclusiveMinimum: 0
          maximum: 86400
      - name: method
        in: query
        description: Replaces the body's `method`.
        schema:
          type: string
          description: Forces one method; a 422 gives the reason if it cannot take
            the request. Default `AUTO`.
          enum:
          - AUTO
          - HEURISTIC
      - name: threads
        in: query
        description: Replaces the body's `threads`.
        schema:
          type: integer
          format: int32
          description: "The most threads to use. Default: as many as the service grants."
          minimum: 1
      - name: seed
        in: query
        description: Replaces the body's `seed`.
        schema:
          type: integer
          format: int64
          description: The seed of every random choice. Default 0.
      - name: workLimit
        in: query
        description: Replaces the body's `workLimit`.
        schema:
          type: integer
          format: int64
          description: "The most search steps (moves, nodes). With one thread and\
            \ a work limit that ends the search, the schedule repeats exactly."
          minimum: 1
      - name: callbackUrl
        in: query
        description: Replaces the body's `callbackUrl`.
        schema:
          type: string
          description: "Jobs only: gets the job by POST when it ends. Its host must\
            \ be on the operator's allow list."
      - name: fromRelease
        in: query
        description: Replaces the body's `fromRelease`.
        schema:
          type: boolean
          description: "Whether `TWK`, `TWK_POWER` and `PPW` count from each order's\
            \ release, as `SLK` always does. Default false: from time 0."
      - name: csvStyle
        in: query
        description: "For a CSV result: `COMMA` (default) with decimal points, or\
          \ `SEMICOLON` with decimal commas."
        schema:
          type: string
          enum:
          - COMMA
          - SEMICOLON
      - name: width
        in: query
        description: "For an SVG result: its width in pixels. A wider chart has a\
          \ finer axis and more labels. Default: 1200, or up to 4000 if it is crowded."
        schema:
          type: integer
          format: int32
          maximum: 100000
          minimum: 320
      - name: dateOrder
        in: query
        description: "For a table: how to read 03/04/2027."
        schema:
          type: string
          enum:
          - DMY
          - MDY
          - YMD
      - name: decimal
        in: query
        description: "For a table: its decimal mark."
        schema:
          type: string
          enum:
          - POINT
          - COMMA
      - name: encoding
        in: query
        description: "For a table: its code page, such as `windows-1250`."
        schema:
          type: string
      - name: sheet
        in: query
        description: "For a table: the name of the workbook's sheet."
        schema:
          type: string
      - name: column
        in: query
        description: "For a table: what a column is, as `heading:field`. `heading:`\
          \ ignores it, and `sheet!heading:field` is for one sheet."
        schema:
          type: array
          items:
            type: string
      requestBody:
        description: "The request, or a file that stands for it."
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/MaxTardinessRequest"
            examples:
              "1-equal-slack":
                value:
                  orders:
                  - id: audit
                    duration: 8
                  - id: repair
                    duration: 2
                    release: 3
                  - id: report
                    duration: 4
                    release: 4
                  precedences:
                  - before: audit
                    after: report
                  rule: SLK
                  slackCost:
                    rate: 0.5
                    exponent: 2
                  tardinessRate: 3
          text/plain:
            schema:
              type: string
            example: |
              {
                "orders": [{"id": "audit", "duration": 8}, {"id": "repair", "duration": 2, "release": 3}, {"id": "report", "duration": 4, "release": 4}],
                "precedences": [{"before": "audit", "after": "report"}],
                "rule": "SLK", "slackCost": {"rate": 0.5, "exponent": 2}, "tardinessRate": 3
              }
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/FileUpload"
          text/csv:
            schema:
              type: string
            examples:
              template:
                value: |
                  order,duration,release,predecessors,rule,slackCost.rate,slackCost.exponent
                  Frame,4,0,,SLK,0.1,2
                  Shaft,2.5,0,,,,
                  Cover,6,1,,,,
                  Gear,3,2,Shaft,,,
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: "The result, in the form that `Accept` asks for. Without a\
            \ schedule, each form gives the status and the conflict."
          headers:
            Termin-Status:
              description: The result's `status`.
              schema:
                type: string
            Content-Disposition:
              description: "A file name, except for JSON."
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DueDateResult"
            text/csv:
              schema:
                type: string
                format: binary
                description: "The schedule's rows, in UTF-8."
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
                description: "The schedule, a summary and details."
            image/svg+xml:
              schema:
                type: string
                format: binary
                description: A Gantt chart.
        "400":
          description: The body cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "413":
          description: The body is past a size limit.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "415":
          description: The route does not take this content type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: The request is wrong; `errors` has all its faults.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "406":
          description: '`Accept` allows none of the forms.'
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/due-dates/max-tardiness/jobs:
    post:
      tags:
      - due-dates/max-tardiness
      summary: "Submit a job, and come back for the result"
      description: Answers once the job is safely stored. The time limit may be up
        to 24 hours.
      operationId: submitDueDatesMaxTardiness
      parameters:
      - name: format
        in: query
        description: "The body's format, if it cannot be told from the content."
        schema:
          type: string
          enum:
          - json
          - csv
          - xlsx
      - name: rule
        in: query
        description: Replaces the body's `rule`.
        schema:
          type: string
          description: "The due date: `SLK` r + p + q, `TWK` kp, `TWK_POWER` kp^c,\
            \ `PPW` kp + q."
          enum:
          - SLK
          - TWK
          - TWK_POWER
          - PPW
      - name: tardinessRate
        in: query
        description: Replaces the body's `tardinessRate`.
        schema:
          type: number
          format: double
          description: "α, the cost per unit of the worst delay. Default 1."
          minimum: 0
      - name: maxExponent
        in: query
        description: Replaces the body's `maxExponent`.
        schema:
          type: number
          format: double
          description: c lies from 1 to this. Default 3.
          minimum: 1
      - name: timeline.start
        in: query
        description: Replaces the body's `timeline.start`.
        schema:
          type: string
          description: "The date and time of time 0, such as `2027-01-04T06:00`. Nothing\
            \ starts before it."
      - name: timeline.zone
        in: query
        description: Replaces the body's `timeline.zone`.
        schema:
          type: string
          description: "The zone of shifts, of results and of date-times without an\
            \ offset: an IANA name such as `Europe/Warsaw`, or a fixed offset such\
            \ as `+01:00`. Default: the offset of `start`, or else UTC with a warning."
      - name: timeline.unit
        in: query
        description: Replaces the body's `timeline.unit`.
        schema:
          type: string
          description: "The unit of all times and durations. It is elapsed time: a\
            \ day is always 24 hours."
          enum:
          - SECONDS
          - MINUTES
          - HOURS
          - DAYS
      - name: timeline.workdayHours
        in: query
        description: Replaces the body's `timeline.workdayHours`.
        schema:
          type: number
          format: double
          description: "With the unit `DAYS`: how many working hours a duration or\
            \ setup of 1 is. Default 24. Lags, points in time and results stay in\
            \ days of 24 hours."
          maximum: 24
      - name: timeline.dateOnlyDue
        in: query
        description: Replaces the body's `timeline.dateOnlyDue`.
        schema:
          type: string
          description: What a due date or deadline without a time of day means. Default
            `START_OF_DAY`.
          enum:
          - START_OF_DAY
          - END_OF_DAY
      - name: timeLimitSeconds
        in: query
        description: Replaces the body's `timeLimitSeconds`.
        schema:
          type: number
          format: double
          description: "Wall time of the solve, which ends sooner once the optimum\
            \ is proved. At most 60 for `solve`. Default 10."
          exclusiveMinimum: 0
          maximum: 86400
      - name: method
        in: query
        description: Replaces the body's `method`.
        schema:
          type: string
          description: Forces one method; a 422 gives the reason if it cannot take
            the request. Default `AUTO`.
          enum:
          - AUTO
          - HEURISTIC
      - name: threads
        in: query
        description: Replaces the body's `threads`.
        schema:
          type: integer
          format: int32
          description: "The most threads to use. Default: as many as the service grants."
          minimum: 1
      - name: seed
        in: query
        description: Replaces the body's `seed`.
        schema:
          type: integer
          format: int64
          description: The seed of every random choice. Default 0.
      - name: workLimit
        in: query
        description: Replaces the body's `workLimit`.
        schema:
          type: integer
          format: int64
          description: "The most search steps (moves, nodes). With one thread and\
            \ a work limit that ends the search, the schedule repeats exactly."
          minimum: 1
      - name: callbackUrl
        in: query
        description: Replaces the body's `callbackUrl`.
        schema:
          type: string
          description: "Jobs only: gets the job by POST when it ends. Its host must\
            \ be on the operator's allow list."
      - name: fromRelease
        in: query
        description: Replaces the body's `fromRelease`.
        schema:
          type: boolean
          description: "Whether `TWK`, `TWK_POWER` and `PPW` count from each order's\
            \ release, as `SLK` always does. Default false: from time 0."
      - name: Idempotency-Key
        in: header
        description: "Makes a retry safe: the same key and request give the first\
          \ job again. With another request it is a 422."
        required: false
        schema:
          type: string
          maxLength: 255
          minLength: 1
      - name: dateOrder
        in: query
        description: "For a table: how to read 03/04/2027."
        schema:
          type: string
          enum:
          - DMY
          - MDY
          - YMD
      - name: decimal
        in: query
        description: "For a table: its decimal mark."
        schema:
          type: string
          enum:
          - POINT
          - COMMA
      - name: encoding
        in: query
        description: "For a table: its code page, such as `windows-1250`."
        schema:
          type: string
      - name: sheet
        in: query
        description: "For a table: the name of the workbook's sheet."
        schema:
          type: string
      - name: column
        in: query
        description: "For a table: what a column is, as `heading:field`. `heading:`\
          \ ignores it, and `sheet!heading:field` is for one sheet."
        schema:
          type: array
          items:
            type: string
      requestBody:
        description: "The request, or a file that stands for it."
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/MaxTardinessRequest"
            examples:
              "1-equal-slack":
                value:
                  orders:
                  - id: audit
                    duration: 8
                  - id: repair
                    duration: 2
                    release: 3
                  - id: report
                    duration: 4
                    release: 4
                  precedences:
                  - before: audit
                    after: report
                  rule: SLK
                  slackCost:
                    rate: 0.5
                    exponent: 2
                  tardinessRate: 3
          text/plain:
            schema:
              type: string
            example: |
              {
                "orders": [{"id": "audit", "duration": 8}, {"id": "repair", "duration": 2, "release": 3}, {"id": "report", "duration": 4, "release": 4}],
                "precedences": [{"before": "audit", "after": "report"}],
                "rule": "SLK", "slackCost": {"rate": 0.5, "exponent": 2}, "tardinessRate": 3
              }
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/FileUpload"
          text/csv:
            schema:
              type: string
            examples:
              template:
                value: |
                  order,duration,release,predecessors,rule,slackCost.rate,slackCost.exponent
                  Frame,4,0,,SLK,0.1,2
                  Shaft,2.5,0,,,,
                  Cover,6,1,,,,
                  Gear,3,2,Shaft,,,
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "202":
          description: The job.
          headers:
            Location:
              description: The job's path.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "400":
          description: The body cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "413":
          description: The body is past a size limit.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "415":
          description: The route does not take this content type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: The request is wrong; `errors` has all its faults.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The queue or the service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "503":
          description: The job database is away.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/due-dates/max-tardiness/convert:
    post:
      tags:
      - due-dates/max-tardiness
      summary: Convert a file to a request
      description: "Gives the JSON request that the file and the query parameters\
        \ stand for, after checking it."
      operationId: convertDueDatesMaxTardiness
      parameters:
      - name: format
        in: query
        description: "The body's format, if it cannot be told from the content."
        schema:
          type: string
          enum:
          - json
          - csv
          - xlsx
      - name: rule
        in: query
        description: Replaces the body's `rule`.
        schema:
          type: string
          description: "The due date: `SLK` r + p + q, `TWK` kp, `TWK_POWER` kp^c,\
            \ `PPW` kp + q."
          enum:
          - SLK
          - TWK
          - TWK_POWER
          - PPW
      - name: tardinessRate
        in: query
        description: Replaces the body's `tardinessRate`.
        schema:
          type: number
          format: double
          description: "α, the cost per unit of the worst delay. Default 1."
          minimum: 0
      - name: maxExponent
        in: query
        description: Replaces the body's `maxExponent`.
        schema:
          type: number
          format: double
          description: c lies from 1 to this. Default 3.
          minimum: 1
      - name: timeline.start
        in: query
        description: Replaces the body's `timeline.start`.
        schema:
          type: string
          description: "The date and time of time 0, such as `2027-01-04T06:00`. Nothing\
            \ starts before it."
      - name: timeline.zone
        in: query
        description: Replaces the body's `timeline.zone`.
        schema:
          type: string
          description: "The zone of shifts, of results and of date-times without an\
            \ offset: an IANA name such as `Europe/Warsaw`, or a fixed offset such\
            \ as `+01:00`. Default: the offset of `start`, or else UTC with a warning."
      - name: timeline.unit
        in: query
        description: Replaces the body's `timeline.unit`.
        schema:
          type: string
          description: "The unit of all times and durations. It is elapsed time: a\
            \ day is always 24 hours."
          enum:
          - SECONDS
          - MINUTES
          - HOURS
          - DAYS
      - name: timeline.workdayHours
        in: query
        description: Replaces the body's `timeline.workdayHours`.
        schema:
          type: number
          format: double
          description: "With the unit `DAYS`: how many working hours a duration or\
            \ setup of 1 is. Default 24. Lags, points in time and results stay in\
            \ days of 24 hours."
          maximum: 24
      - name: timeline.dateOnlyDue
        in: query
        description: Replaces the body's `timeline.dateOnlyDue`.
        schema:
          type: string
          description: What a due date or deadline without a time of day means. Default
            `START_OF_DAY`.
          enum:
          - START_OF_DAY
          - END_OF_DAY
      - name: timeLimitSeconds
        in: query
        description: Replaces the body's `timeLimitSeconds`.
        schema:
          type: number
          format: double
          description: "Wall time of the solve, which ends sooner once the optimum\
            \ is proved. At most 60 for `solve`. Default 10."
          exclusiveMinimum: 0
          maximum: 86400
      - name: method
        in: query
        description: Replaces the body's `method`.
        schema:
          type: string
          description: Forces one method; a 422 gives the reason if it cannot take
            the request. Default `AUTO`.
          enum:
          - AUTO
          - HEURISTIC
      - name: threads
        in: query
        description: Replaces the body's `threads`.
        schema:
          type: integer
          format: int32
          description: "The most threads to use. Default: as many as the service grants."
          minimum: 1
      - name: seed
        in: query
        description: Replaces the body's `seed`.
        schema:
          type: integer
          format: int64
          description: The seed of every random choice. Default 0.
      - name: workLimit
        in: query
        description: Replaces the body's `workLimit`.
        schema:
          type: integer
          format: int64
          description: "The most search steps (moves, nodes). With one thread and\
            \ a work limit that ends the search, the schedule repeats exactly."
          minimum: 1
      - name: callbackUrl
        in: query
        description: Replaces the body's `callbackUrl`.
        schema:
          type: string
          description: "Jobs only: gets the job by POST when it ends. Its host must\
            \ be on the operator's allow list."
      - name: fromRelease
        in: query
        description: Replaces the body's `fromRelease`.
        schema:
          type: boolean
          description: "Whether `TWK`, `TWK_POWER` and `PPW` count from each order's\
            \ release, as `SLK` always does. Default false: from time 0."
      - name: dateOrder
        in: query
        description: "For a table: how to read 03/04/2027."
        schema:
          type: string
          enum:
          - DMY
          - MDY
          - YMD
      - name: decimal
        in: query
        description: "For a table: its decimal mark."
        schema:
          type: string
          enum:
          - POINT
          - COMMA
      - name: encoding
        in: query
        description: "For a table: its code page, such as `windows-1250`."
        schema:
          type: string
      - name: sheet
        in: query
        description: "For a table: the name of the workbook's sheet."
        schema:
          type: string
      - name: column
        in: query
        description: "For a table: what a column is, as `heading:field`. `heading:`\
          \ ignores it, and `sheet!heading:field` is for one sheet."
        schema:
          type: array
          items:
            type: string
      requestBody:
        description: "The request, or a file that stands for it."
        content:
          text/plain:
            schema:
              type: string
            example: |
              {
                "orders": [{"id": "audit", "duration": 8}, {"id": "repair", "duration": 2, "release": 3}, {"id": "report", "duration": 4, "release": 4}],
                "precedences": [{"before": "audit", "after": "report"}],
                "rule": "SLK", "slackCost": {"rate": 0.5, "exponent": 2}, "tardinessRate": 3
              }
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/FileUpload"
          multipart/form-data; charset=utf-8:
            schema:
              $ref: "#/components/schemas/FileUpload"
          text/csv:
            schema:
              type: string
            examples:
              template:
                value: |
                  order,duration,release,predecessors,rule,slackCost.rate,slackCost.exponent
                  Frame,4,0,,SLK,0.1,2
                  Shaft,2.5,0,,,,
                  Cover,6,1,,,,
                  Gear,3,2,Shaft,,,
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: The request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MaxTardinessRequest"
        "400":
          description: The body cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "413":
          description: The body is past a size limit.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "415":
          description: The route does not take this content type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: The request is wrong; `errors` has all its faults.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/due-dates/max-tardiness/columns:
    post:
      tags:
      - due-dates/max-tardiness
      summary: See how a file's columns are read
      description: "Gives the file's sheets, headings and first rows, and the field\
        \ that each column is taken for, also where `convert` would refuse it. `column`\
        \ corrects a guess."
      operationId: columnsDueDatesMaxTardiness
      parameters:
      - name: dateOrder
        in: query
        description: "For a table: how to read 03/04/2027."
        schema:
          type: string
          enum:
          - DMY
          - MDY
          - YMD
      - name: decimal
        in: query
        description: "For a table: its decimal mark."
        schema:
          type: string
          enum:
          - POINT
          - COMMA
      - name: encoding
        in: query
        description: "For a table: its code page, such as `windows-1250`."
        schema:
          type: string
      - name: sheet
        in: query
        description: "For a table: the name of the workbook's sheet."
        schema:
          type: string
      - name: column
        in: query
        description: "For a table: what a column is, as `heading:field`. `heading:`\
          \ ignores it, and `sheet!heading:field` is for one sheet."
        schema:
          type: array
          items:
            type: string
      requestBody:
        description: A table or a workbook.
        content:
          text/plain:
            schema:
              type: string
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/FileUpload"
          multipart/form-data; charset=utf-8:
            schema:
              $ref: "#/components/schemas/FileUpload"
          text/csv:
            schema:
              type: string
            examples:
              template:
                value: |
                  order,duration,release,predecessors,rule,slackCost.rate,slackCost.exponent
                  Frame,4,0,,SLK,0.1,2
                  Shaft,2.5,0,,,,
                  Cover,6,1,,,,
                  Gear,3,2,Shaft,,,
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: The sheets.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TableColumns"
        "400":
          description: The body cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "413":
          description: The body is past a size limit.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "415":
          description: The route does not take this content type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: The request is wrong; `errors` has all its faults.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/due-dates/max-deviation/solve:
    post:
      tags:
      - due-dates/max-deviation
      summary: "Solve, and wait for the result"
      description: "Answers when the optimum is proved or the time limit, at most\
        \ 60 s, is over. Every status of the result is a 200."
      operationId: solveDueDatesMaxDeviation
      parameters:
      - name: format
        in: query
        description: "The body's format, if it cannot be told from the content."
        schema:
          type: string
          enum:
          - json
          - csv
          - xlsx
      - name: timeline.start
        in: query
        description: Replaces the body's `timeline.start`.
        schema:
          type: string
          description: "The date and time of time 0, such as `2027-01-04T06:00`. Nothing\
            \ starts before it."
      - name: timeline.zone
        in: query
        description: Replaces the body's `timeline.zone`.
        schema:
          type: string
          description: "The zone of shifts, of results and of date-times without an\
            \ offset: an IANA name such as `Europe/Warsaw`, or a fixed offset such\
            \ as `+01:00`. Default: the offset of `start`, or else UTC with a warning."
      - name: timeline.unit
        in: query
        description: Replaces the body's `timeline.unit`.
        schema:
          type: string
          description: "The unit of all times and durations. It is elapsed time: a\
            \ day is always 24 hours."
          enum:
          - SECONDS
          - MINUTES
          - HOURS
          - DAYS
      - name: timeline.workdayHours
        in: query
        description: Replaces the body's `timeline.workdayHours`.
        schema:
          type: number
          format: double
          description: "With the unit `DAYS`: how many working hours a duration or\
            \ setup of 1 is. Default 24. Lags, points in time and results stay in\
            \ days of 24 hours."
          maximum: 24
      - name: timeline.dateOnlyDue
        in: query
        description: Replaces the body's `timeline.dateOnlyDue`.
        schema:
          type: string
          description: What a due date or deadline without a time of day means. Default
            `START_OF_DAY`.
          enum:
          - START_OF_DAY
          - END_OF_DAY
      - name: timeLimitSeconds
        in: query
        description: Replaces the body's `timeLimitSeconds`.
        schema:
          type: number
          format: double
          description: "Wall time of the solve, which ends sooner once the optimum\
            \ is proved. At most 60 for `solve`. Default 10."
          exclusiveMinimum: 0
          maximum: 86400
      - name: method
        in: query
        description: Replaces the body's `method`.
        schema:
          type: string
          description: Forces one method; a 422 gives the reason if it cannot take
            the request. Default `AUTO`.
          enum:
          - AUTO
          - HEURISTIC
      - name: threads
        in: query
        description: Replaces the body's `threads`.
        schema:
          type: integer
          format: int32
          description: "The most threads to use. Default: as many as the service grants."
          minimum: 1
      - name: seed
        in: query
        description: Replaces the body's `seed`.
        schema:
          type: integer
          format: int64
          description: The seed of every random choice. Default 0.
      - name: workLimit
        in: query
        description: Replaces the body's `workLimit`.
        schema:
          type: integer
          format: int64
          description: "The most search steps (moves, nodes). With one thread and\
            \ a work limit that ends the search, the schedule repeats exactly."
          minimum: 1
      - name: callbackUrl
        in: query
        description: Replaces the body's `callbackUrl`.
        schema:
          type: string
          description: "Jobs only: gets the job by POST when it ends. Its host must\
            \ be on the operator's allow list."
      - name: csvStyle
        in: query
        description: "For a CSV result: `COMMA` (default) with decimal points, or\
          \ `SEMICOLON` with decimal commas."
        schema:
          type: string
          enum:
          - COMMA
          - SEMICOLON
      - name: width
        in: query
        description: "For an SVG result: its width in pixels. A wider chart has a\
          \ finer axis and more labels. Default: 1200, or up to 4000 if it is crowded."
        schema:
          type: integer
          format: int32
          maximum: 100000
          minimum: 320
      - name: dateOrder
        in: query
        description: "For a table: how to read 03/04/2027."
        schema:
          type: string
          enum:
          - DMY
          - MDY
          - YMD
      - name: decimal
        in: query
        description: "For a table: its decimal mark."
        schema:
          type: string
          enum:
          - POINT
          - COMMA
      - name: encoding
        in: query
        description: "For a table: its code page, such as `windows-1250`."
        schema:
          type: string
      - name: sheet
        in: query
        description: "For a table: the name of the workbook's sheet."
        schema:
          type: string
      - name: column
        in: query
        description: "For a table: what a column is, as `heading:field`. `heading:`\
          \ ignores it, and `sheet!heading:field` is for one sheet."
        schema:
          type: array
          items:
            type: string
      requestBody:
        description: "The request, or a file that stands for it."
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/MaxDeviationRequest"
            examples:
              "1-quoting-formula":
                value:
                  orders:
                  - id: pin
                    duration: 1
                  - id: bush
                    duration: 2
                  - id: gear
                    duration: 4
                  - id: housing
                    duration: 5
          text/plain:
            schema:
              type: string
            example: |
              {
                "orders": [{"id": "pin", "duration": 1}, {"id": "bush", "duration": 2}, {"id": "gear", "duration": 4}, {"id": "housing", "duration": 5}]
              }
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/FileUpload"
          text/csv:
            schema:
              type: string
            examples:
              template:
                value: |
                  order,duration
                  Frame,4
                  Shaft,2.5
                  Cover,6
                  Gear,3
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: "The result, in the form that `Accept` asks for. Without a\
            \ schedule, each form gives the status and the conflict."
          headers:
            Termin-Status:
              description: The result's `status`.
              schema:
                type: string
            Content-Disposition:
              description: "A file name, except for JSON."
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DueDateResult"
            text/csv:
              schema:
                type: string
                format: binary
                description: "The schedule's rows, in UTF-8."
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
                description: "The schedule, a summary and details."
            image/svg+xml:
              schema:
                type: string
                format: binary
                description: A Gantt chart.
        "400":
          description: The body cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "413":
          description: The body is past a size limit.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "415":
          description: The route does not take this content type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: The request is wrong; `errors` has all its faults.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "406":
          description: '`Accept` allows none of the forms.'
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/due-dates/max-deviation/jobs:
    post:
      tags:
      - due-dates/max-deviation
      summary: "Submit a job, and come back for the result"
      description: Answers once the job is safely stored. The time limit may be up
        to 24 hours.
      operationId: submitDueDatesMaxDeviation
      parameters:
      - name: format
        in: query
        description: "The body's format, if it cannot be told from the content."
        schema:
          type: string
          enum:
          - json
          - csv
          - xlsx
      - name: timeline.start
        in: query
        description: Replaces the body's `timeline.start`.
        schema:
          type: string
          description: "The date and time of time 0, such as `2027-01-04T06:00`. Nothing\
            \ starts before it."
      - name: timeline.zone
        in: query
        description: Replaces the body's `timeline.zone`.
        schema:
          type: string
          description: "The zone of shifts, of results and of date-times without an\
            \ offset: an IANA name such as `Europe/Warsaw`, or a fixed offset such\
            \ as `+01:00`. Default: the offset of `start`, or else UTC with a warning."
      - name: timeline.unit
        in: query
        description: Replaces the body's `timeline.unit`.
        schema:
          type: string
          description: "The unit of all times and durations. It is elapsed time: a\
            \ day is always 24 hours."
          enum:
          - SECONDS
          - MINUTES
          - HOURS
          - DAYS
      - name: timeline.workdayHours
        in: query
        description: Replaces the body's `timeline.workdayHours`.
        schema:
          type: number
          format: double
          description: "With the unit `DAYS`: how many working hours a duration or\
            \ setup of 1 is. Default 24. Lags, points in time and results stay in\
            \ days of 24 hours."
          maximum: 24
      - name: timeline.dateOnlyDue
        in: query
        description: Replaces the body's `timeline.dateOnlyDue`.
        schema:
          type: string
          description: What a due date or deadline without a time of day means. Default
            `START_OF_DAY`.
          enum:
          - START_OF_DAY
          - END_OF_DAY
      - name: timeLimitSeconds
        in: query
        description: Replaces the body's `timeLimitSeconds`.
        schema:
          type: number
          format: double
          description: "Wall time of the solve, which ends sooner once the optimum\
            \ is proved. At most 60 for `solve`. Default 10."
          exclusiveMinimum: 0
          maximum: 86400
      - name: method
        in: query
        description: Replaces the body's `method`.
        schema:
          type: string
          description: Forces one method; a 422 gives the reason if it cannot take
            the request. Default `AUTO`.
          enum:
          - AUTO
          - HEURISTIC
      - name: threads
        in: query
        description: Replaces the body's `threads`.
        schema:
          type: integer
          format: int32
          description: "The most threads to use. Default: as many as the service grants."
          minimum: 1
      - name: seed
        in: query
        description: Replaces the body's `seed`.
        schema:
          type: integer
          format: int64
          description: The seed of every random choice. Default 0.
      - name: workLimit
        in: query
        description: Replaces the body's `workLimit`.
        schema:
          type: integer
          format: int64
          description: "The most search steps (moves, nodes). With one thread and\
            \ a work limit that ends the search, the schedule repeats exactly."
          minimum: 1
      - name: callbackUrl
        in: query
        description: Replaces the body's `callbackUrl`.
        schema:
          type: string
          description: "Jobs only: gets the job by POST when it ends. Its host must\
            \ be on the operator's allow list."
      - name: Idempotency-Key
        in: header
        description: "Makes a retry safe: the same key and request give the first\
          \ job again. With another request it is a 422."
        required: false
        schema:
          type: string
          maxLength: 255
          minLength: 1
      - name: dateOrder
        in: query
        description: "For a table: how to read 03/04/2027."
        schema:
          type: string
          enum:
          - DMY
          - MDY
          - YMD
      - name: decimal
        in: query
        description: "For a table: its decimal mark."
        schema:
          type: string
          enum:
          - POINT
          - COMMA
      - name: encoding
        in: query
        description: "For a table: its code page, such as `windows-1250`."
        schema:
          type: string
      - name: sheet
        in: query
        description: "For a table: the name of the workbook's sheet."
        schema:
          type: string
      - name: column
        in: query
        description: "For a table: what a column is, as `heading:field`. `heading:`\
          \ ignores it, and `sheet!heading:field` is for one sheet."
        schema:
          type: array
          items:
            type: string
      requestBody:
        description: "The request, or a file that stands for it."
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/MaxDeviationRequest"
            examples:
              "1-quoting-formula":
                value:
                  orders:
                  - id: pin
                    duration: 1
                  - id: bush
                    duration: 2
                  - id: gear
                    duration: 4
                  - id: housing
                    duration: 5
          text/plain:
            schema:
              type: string
            example: |
              {
                "orders": [{"id": "pin", "duration": 1}, {"id": "bush", "duration": 2}, {"id": "gear", "duration": 4}, {"id": "housing", "duration": 5}]
              }
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/FileUpload"
          text/csv:
            schema:
              type: string
            examples:
              template:
                value: |
                  order,duration
                  Frame,4
                  Shaft,2.5
                  Cover,6
                  Gear,3
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "202":
          description: The job.
          headers:
            Location:
              description: The job's path.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "400":
          description: The body cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "413":
          description: The body is past a size limit.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "415":
          description: The route does not take this content type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: The request is wrong; `errors` has all its faults.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The queue or the service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "503":
          description: The job database is away.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/due-dates/max-deviation/convert:
    post:
      tags:
      - due-dates/max-deviation
      summary: Convert a file to a request
      description: "Gives the JSON request that the file and the query parameters\
        \ stand for, after checking it."
      operationId: convertDueDatesMaxDeviation
      parameters:
      - name: format
        in: query
        description: "The body's format, if it cannot be told from the content."
        schema:
          type: string
          enum:
          - json
          - csv
          - xlsx
      - name: timeline.start
        in: query
        description: Replaces the body's `timeline.start`.
        schema:
          type: string
          description: "The date and time of time 0, such as `2027-01-04T06:00`. Nothing\
            \ starts before it."
      - name: timeline.zone
        in: query
        description: Replaces the body's `timeline.zone`.
        schema:
          type: string
          description: "The zone of shifts, of results and of date-times without an\
            \ offset: an IANA name such as `Europe/Warsaw`, or a fixed offset such\
            \ as `+01:00`. Default: the offset of `start`, or else UTC with a warning."
      - name: timeline.unit
        in: query
        description: Replaces the body's `timeline.unit`.
        schema:
          type: string
          description: "The unit of all times and durations. It is elapsed time: a\
            \ day is always 24 hours."
          enum:
          - SECONDS
          - MINUTES
          - HOURS
          - DAYS
      - name: timeline.workdayHours
        in: query
        description: Replaces the body's `timeline.workdayHours`.
        schema:
          type: number
          format: double
          description: "With the unit `DAYS`: how many working hours a duration or\
            \ setup of 1 is. Default 24. Lags, points in time and results stay in\
            \ days of 24 hours."
          maximum: 24
      - name: timeline.dateOnlyDue
        in: query
        description: Replaces the body's `timeline.dateOnlyDue`.
        schema:
          type: string
          description: What a due date or deadline without a time of day means. Default
            `START_OF_DAY`.
          enum:
          - START_OF_DAY
          - END_OF_DAY
      - name: timeLimitSeconds
        in: query
        description: Replaces the body's `timeLimitSeconds`.
        schema:
          type: number
          format: double
          description: "Wall time of the solve, which ends sooner once the optimum\
            \ is proved. At most 60 for `solve`. Default 10."
          exclusiveMinimum: 0
          maximum: 86400
      - name: method
        in: query
        description: Replaces the body's `method`.
        schema:
          type: string
          description: Forces one method; a 422 gives the reason if it cannot take
            the request. Default `AUTO`.
          enum:
          - AUTO
          - HEURISTIC
      - name: threads
        in: query
        description: Replaces the body's `threads`.
        schema:
          type: integer
          format: int32
          description: "The most threads to use. Default: as many as the service grants."
          minimum: 1
      - name: seed
        in: query
        description: Replaces the body's `seed`.
        schema:
          type: integer
          format: int64
          description: The seed of every random choice. Default 0.
      - name: workLimit
        in: query
        description: Replaces the body's `workLimit`.
        schema:
          type: integer
          format: int64
          description: "The most search steps (moves, nodes). With one thread and\
            \ a work limit that ends the search, the schedule repeats exactly."
          minimum: 1
      - name: callbackUrl
        in: query
        description: Replaces the body's `callbackUrl`.
        schema:
          type: string
          description: "Jobs only: gets the job by POST when it ends. Its host must\
            \ be on the operator's allow list."
      - name: dateOrder
        in: query
        description: "For a table: how to read 03/04/2027."
        schema:
          type: string
          enum:
          - DMY
          - MDY
          - YMD
      - name: decimal
        in: query
        description: "For a table: its decimal mark."
        schema:
          type: string
          enum:
          - POINT
          - COMMA
      - name: encoding
        in: query
        description: "For a table: its code page, such as `windows-1250`."
        schema:
          type: string
      - name: sheet
        in: query
        description: "For a table: the name of the workbook's sheet."
        schema:
          type: string
      - name: column
        in: query
        description: "For a table: what a column is, as `heading:field`. `heading:`\
          \ ignores it, and `sheet!heading:field` is for one sheet."
        schema:
          type: array
          items:
            type: string
      requestBody:
        description: "The request, or a file that stands for it."
        content:
          text/plain:
            schema:
              type: string
            example: |
              {
                "orders": [{"id": "pin", "duration": 1}, {"id": "bush", "duration": 2}, {"id": "gear", "duration": 4}, {"id": "housing", "duration": 5}]
              }
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/FileUpload"
          multipart/form-data; charset=utf-8:
            schema:
              $ref: "#/components/schemas/FileUpload"
          text/csv:
            schema:
              type: string
            examples:
              template:
                value: |
                  order,duration
                  Frame,4
                  Shaft,2.5
                  Cover,6
                  Gear,3
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: The request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MaxDeviationRequest"
        "400":
          description: The body cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "413":
          description: The body is past a size limit.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "415":
          description: The route does not take this content type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: The request is wrong; `errors` has all its faults.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/due-dates/max-deviation/columns:
    post:
      tags:
      - due-dates/max-deviation
      summary: See how a file's columns are read
      description: "Gives the file's sheets, headings and first rows, and the field\
        \ that each column is taken for, also where `convert` would refuse it. `column`\
        \ corrects a guess."
      operationId: columnsDueDatesMaxDeviation
      parameters:
      - name: dateOrder
        in: query
        description: "For a table: how to read 03/04/2027."
        schema:
          type: string
          enum:
          - DMY
          - MDY
          - YMD
      - name: decimal
        in: query
        description: "For a table: its decimal mark."
        schema:
          type: string
          enum:
          - POINT
          - COMMA
      - name: encoding
        in: query
        description: "For a table: its code page, such as `windows-1250`."
        schema:
          type: string
      - name: sheet
        in: query
        description: "For a table: the name of the workbook's sheet."
        schema:
          type: string
      - name: column
        in: query
        description: "For a table: what a column is, as `heading:field`. `heading:`\
          \ ignores it, and `sheet!heading:field` is for one sheet."
        schema:
          type: array
          items:
            type: string
      requestBody:
        description: A table or a workbook.
        content:
          text/plain:
            schema:
              type: string
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/FileUpload"
          multipart/form-data; charset=utf-8:
            schema:
              $ref: "#/components/schemas/FileUpload"
          text/csv:
            schema:
              type: string
            examples:
              template:
                value: |
                  order,duration
                  Frame,4
                  Shaft,2.5
                  Cover,6
                  Gear,3
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: The sheets.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TableColumns"
        "400":
          description: The body cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "413":
          description: The body is past a size limit.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "415":
          description: The route does not take this content type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: The request is wrong; `errors` has all its faults.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/due-dates/common/solve:
    post:
      tags:
      - due-dates/common
      summary: "Solve, and wait for the result"
      description: "Answers when the optimum is proved or the time limit, at most\
        \ 60 s, is over. Every status of the result is a 200."
      operationId: solveDueDatesCommon
      parameters:
      - name: format
        in: query
        description: "The body's format, if it cannot be told from the content."
        schema:
          type: string
          enum:
          - json
          - csv
          - xlsx
      - name: earlinessRate
        in: query
        description: Replaces the body's `earlinessRate`.
        schema:
          type: number
          format: double
          description: "α, the cost per unit of time early. Default 1."
          minimum: 0
      - name: tardinessRate
        in: query
        description: Replaces the body's `tardinessRate`.
        schema:
          type: number
          format: double
          description: "β, the cost per unit of time late. Default 1."
          minimum: 0
      - name: dueDateRate
        in: query
        description: Replaces the body's `dueDateRate`.
        schema:
          type: number
          format: double
          description: "γ, what each order pays per unit of the due date. Default\
            \ 0."
          minimum: 0
      - name: keepSequence
        in: query
        description: Replaces the body's `keepSequence`.
        schema:
          type: boolean
          description: Run the orders as they are listed. Default false.
      - name: dueDate
        in: query
        description: Replaces the body's `dueDate`.
        schema:
          type: number
          format: double
          description: "Fixes the due date, so that only the schedule is chosen."
          minimum: 0
      - name: dueDateAt
        in: query
        description: Replaces the body's `dueDateAt`.
        schema:
          type: string
          description: "`dueDate` as a date, with a `timeline`."
      - name: timeline.start
        in: query
        description: Replaces the body's `timeline.start`.
        schema:
          type: string
          description: "The date and time of time 0, such as `2027-01-04T06:00`. Nothing\
            \ starts before it."
      - name: timeline.zone
        in: query
        description: Replaces the body's `timeline.zone`.
        schema:
          type: string
          description: "The zone of shifts, of results and of date-times without an\
            \ offset: an IANA name such as `Europe/Warsaw`, or a fixed offset such\
            \ as `+01:00`. Default: the offset of `start`, or else UTC with a warning."
      - name: timeline.unit
        in: query
        description: Replaces the body's `timeline.unit`.
        schema:
          type: string
          description: "The unit of all times and durations. It is elapsed time: a\
            \ day is always 24 hours."
          enum:
          - SECONDS
          - MINUTES
          - HOURS
          - DAYS
      - name: timeline.workdayHours
        in: query
        description: Replaces the body's `timeline.workdayHours`.
        schema:
          type: number
          format: double
          description: "With the unit `DAYS`: how many working hours a duration or\
            \ setup of 1 is. Default 24. Lags, points in time and results stay in\
            \ days of 24 hours."
          maximum: 24
      - name: timeline.dateOnlyDue
        in: query
        description: Replaces the body's `timeline.dateOnlyDue`.
        schema:
          type: string
          description: What a due date or deadline without a time of day means. Default
            `START_OF_DAY`.
          enum:
          - START_OF_DAY
          - END_OF_DAY
      - name: timeLimitSeconds
        in: query
        description: Replaces the body's `timeLimitSeconds`.
        schema:
          type: number
          format: double
          description: "Wall time of the solve, which ends sooner once the optimum\
            \ is proved. At most 60 for `solve`. Default 10."
          exclusiveMinimum: 0
          maximum: 86400
      - name: method
        in: query
        description: Replaces the body's `method`.
        schema:
          type: string
          description: Forces one method; a 422 gives the reason if it cannot take
            the request. Default `AUTO`.
          enum:
          - AUTO
          - HEURISTIC
      - name: threads
        in: query
        description: Replaces the body's `threads`.
        schema:
          type: integer
          format: int32
          description: "The most threads to use. Default: as many as the service grants."
          minimum: 1
      - name: seed
        in: query
        description: Replaces the body's `seed`.
        schema:
          type: integer
          format: int64
          description: The seed of every random choice. Default 0.
      - name: workLimit
        in: query
        description: Replaces the body's `workLimit`.
        schema:
          type: integer
          format: int64
          description: "The most search steps (moves, nodes). With one thread and\
            \ a work limit that ends the search, the schedule repeats exactly."
          minimum: 1
      - name: callbackUrl
        in: query
        description: Replaces the body's `callbackUrl`.
        schema:
          type: string
          description: "Jobs only: gets the job by POST when it ends. Its host must\
            \ be on the operator's allow list."
      - name: csvStyle
        in: query
        description: "For a CSV result: `COMMA` (default) with decimal points, or\
          \ `SEMICOLON` with decimal commas."
        schema:
          type: string
          enum:
          - COMMA
          - SEMICOLON
      - name: width
        in: query
        description: "For an SVG result: its width in pixels. A wider chart has a\
          \ finer axis and more labels. Default: 1200, or up to 4000 if it is crowded."
        schema:
          type: integer
          format: int32
          maximum: 100000
          minimum: 320
      - name: dateOrder
        in: query
        description: "For a table: how to read 03/04/2027."
        schema:
          type: string
          enum:
          - DMY
          - MDY
          - YMD
      - name: decimal
        in: query
        description: "For a table: its decimal mark."
        schema:
          type: string
          enum:
          - POINT
          - COMMA
      - name: encoding
        in: query
        description: "For a table: its code page, such as `windows-1250`."
        schema:
          type: string
      - name: sheet
        in: query
        description: "For a table: the name of the workbook's sheet."
        schema:
          type: string
      - name: column
        in: query
        description: "For a table: what a column is, as `heading:field`. `heading:`\
          \ ignores it, and `sheet!heading:field` is for one sheet."
        schema:
          type: array
          items:
            type: string
      requestBody:
        description: "The request, or a file that stands for it."
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CommonDueDateRequest"
            examples:
              "1-one-shipment":
                value:
                  orders:
                  - id: frames
                    duration: 6
                  - id: doors
                    duration: 4
                  - id: shelves
                    duration: 3
                  - id: handles
                    duration: 1
                  earlinessRate: 2
                  tardinessRate: 5
                  dueDateRate: 1
              "2-releases-and-own-rates":
                value:
                  orders:
                  - id: frames
                    duration: 6
                  - id: doors
                    duration: 4
                    release: 5
                    tardinessRate: 8
                  - id: shelves
                    duration: 3
                    earlinessRate: 0.5
                  - id: glass
                    duration: 2
                    release: 9
                    earlinessRate: 4
                  precedences:
                  - before: frames
                    after: doors
                  tardinessRate: 3
                  dueDate: 12
              "3-with-dates":
                value:
                  timeline:
                    start: 2027-03-27T20:00
                    zone: Europe/Warsaw
                    unit: HOURS
                  orders:
                  - id: frames
                    duration: 6
                  - id: doors
                    duration: 4
                    releaseAt: 2027-03-27T23:30
                  - id: glass
                    duration: 2
                    releaseAt: 2027-03-28T09:00
                  tardinessRate: 3
                  dueDateAt: 2027-03-28T08:00
          text/plain:
            schema:
              type: string
            example: |
              {
                "orders": [{"id": "frames", "duration": 6}, {"id": "doors", "duration": 4}, {"id": "shelves", "duration": 3}, {"id": "handles", "duration": 1}],
                "earlinessRate": 2, "tardinessRate": 5, "dueDateRate": 1
              }
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/FileUpload"
          text/csv:
            schema:
              type: string
            examples:
              template:
                value: |
                  order,duration,release,earlinessRate,tardinessRate,predecessors
                  Frame,4,0,1,3,
                  Shaft,2.5,0,1,2,
                  Cover,6,1,2,2,
                  Gear,3,2,1,4,Shaft
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: "The result, in the form that `Accept` asks for. Without a\
            \ schedule, each form gives the status and the conflict."
          headers:
            Termin-Status:
              description: The result's `status`.
              schema:
                type: string
            Content-Disposition:
              description: "A file name, except for JSON."
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DueDateResult"
            text/csv:
              schema:
                type: string
                format: binary
                description: "The schedule's rows, in UTF-8."
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
                description: "The schedule, a summary and details."
            image/svg+xml:
              schema:
                type: string
                format: binary
                description: A Gantt chart.
        "400":
          description: The body cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "413":
          description: The body is past a size limit.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "415":
          description: The route does not take this content type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: The request is wrong; `errors` has all its faults.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "406":
          description: '`Accept` allows none of the forms.'
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/due-dates/common/jobs:
    post:
      tags:
      - due-dates/common
      summary: "Submit a job, and come back for the result"
      description: Answers once the job is safely stored. The time limit may be up
        to 24 hours.
      operationId: submitDueDatesCommon
      parameters:
      - name: format
        in: query
        description: "The body's format, if it cannot be told from the content."
        schema:
          type: string
          enum:
          - json
          - csv
          - xlsx
      - name: earlinessRate
        in: query
        description: Replaces the body's `earlinessRate`.
        schema:
          type: number
          format: double
          description: "α, the cost per unit of time early. Default 1."
          minimum: 0
      - name: tardinessRate
        in: query
        description: Replaces the body's `tardinessRate`.
        schema:
          type: number
          format: double
          description: "β, the cost per unit of time late. Default 1."
          minimum: 0
      - name: dueDateRate
        in: query
        description: Replaces the body's `dueDateRate`.
        schema:
          type: number
          format: double
          description: "γ, what each order pays per unit of the due date. Default\
            \ 0."
          minimum: 0
      - name: keepSequence
        in: query
        description: Replaces the body's `keepSequence`.
        schema:
          type: boolean
          description: Run the orders as they are listed. Default false.
      - name: dueDate
        in: query
        description: Replaces the body's `dueDate`.
        schema:
          type: number
          format: double
          description: "Fixes the due date, so that only the schedule is chosen."
          minimum: 0
      - name: dueDateAt
        in: query
        description: Replaces the body's `dueDateAt`.
        schema:
          type: string
          description: "`dueDate` as a date, with a `timeline`."
      - name: timeline.start
        in: query
        description: Replaces the body's `timeline.start`.
        schema:
          type: string
          description: "The date and time of time 0, such as `2027-01-04T06:00`. Nothing\
            \ starts before it."
      - name: timeline.zone
        in: query
        description: Replaces the body's `timeline.zone`.
        schema:
          type: string
          description: "The zone of shifts, of results and of date-times without an\
            \ offset: an IANA name such as `Europe/Warsaw`, or a fixed offset such\
            \ as `+01:00`. Default: the offset of `start`, or else UTC with a warning."
      - name: timeline.unit
        in: query
        description: Replaces the body's `timeline.unit`.
        schema:
          type: string
          description: "The unit of all times and durations. It is elapsed time: a\
            \ day is always 24 hours."
          enum:
          - SECONDS
          - MINUTES
          - HOURS
          - DAYS
      - name: timeline.workdayHours
        in: query
        description: Replaces the body's `timeline.workdayHours`.
        schema:
          type: number
          format: double
          description: "With the unit `DAYS`: how many working hours a duration or\
            \ setup of 1 is. Default 24. Lags, points in time and results stay in\
            \ days of 24 hours."
          maximum: 24
      - name: timeline.dateOnlyDue
        in: query
        description: Replaces the body's `timeline.dateOnlyDue`.
        schema:
          type: string
          description: What a due date or deadline without a time of day means. Default
            `START_OF_DAY`.
          enum:
          - START_OF_DAY
          - END_OF_DAY
      - name: timeLimitSeconds
        in: query
        description: Replaces the body's `timeLimitSeconds`.
        schema:
          type: number
          format: double
          description: "Wall time of the solve, which ends sooner once the optimum\
            \ is proved. At most 60 for `solve`. Default 10."
          exclusiveMinimum: 0
          maximum: 86400
      - name: method
        in: query
        description: Replaces the body's `method`.
        schema:
          type: string
          description: Forces one method; a 422 gives the reason if it cannot take
            the request. Default `AUTO`.
          enum:
          - AUTO
          - HEURISTIC
      - name: threads
        in: query
        description: Replaces the body's `threads`.
        schema:
          type: integer
          format: int32
          description: "The most threads to use. Default: as many as the service grants."
          minimum: 1
      - name: seed
        in: query
        description: Replaces the body's `seed`.
        schema:
          type: integer
          format: int64
          description: The seed of every random choice. Default 0.
      - name: workLimit
        in: query
        description: Replaces the body's `workLimit`.
        schema:
          type: integer
          format: int64
          description: "The most search steps (moves, nodes). With one thread and\
            \ a work limit that ends the search, the schedule repeats exactly."
          minimum: 1
      - name: callbackUrl
        in: query
        description: Replaces the body's `callbackUrl`.
        schema:
          type: string
          description: "Jobs only: gets the job by POST when it ends. Its host must\
            \ be on the operator's allow list."
      - name: Idempotency-Key
        in: header
        description: "Makes a retry safe: the same key and request give the first\
          \ job again. With another request it is a 422."
        required: false
        schema:
          type: string
          maxLength: 255
          minLength: 1
      - name: dateOrder
        in: query
        description: "For a table: how to read 03/04/2027."
        schema:
          type: string
          enum:
          - DMY
          - MDY
          - YMD
      - name: decimal
        in: query
        description: "For a table: its decimal mark."
        schema:
          type: string
          enum:
          - POINT
          - COMMA
      - name: encoding
        in: query
        description: "For a table: its code page, such as `windows-1250`."
        schema:
          type: string
      - name: sheet
        in: query
        description: "For a table: the name of the workbook's sheet."
        schema:
          type: string
      - name: column
        in: query
        description: "For a table: what a column is, as `heading:field`. `heading:`\
          \ ignores it, and `sheet!heading:field` is for one sheet."
        schema:
          type: array
          items:
            type: string
      requestBody:
        description: "The request, or a file that stands for it."
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CommonDueDateRequest"
            examples:
              "1-one-shipment":
                value:
                  orders:
                  - id: frames
                    duration: 6
                  - id: doors
                    duration: 4
                  - id: shelves
                    duration: 3
                  - id: handles
                    duration: 1
                  earlinessRate: 2
                  tardinessRate: 5
                  dueDateRate: 1
              "2-releases-and-own-rates":
                value:
                  orders:
                  - id: frames
                    duration: 6
                  - id: doors
                    duration: 4
                    release: 5
                    tardinessRate: 8
                  - id: shelves
                    duration: 3
                    earlinessRate: 0.5
                  - id: glass
                    duration: 2
                    release: 9
                    earlinessRate: 4
                  precedences:
                  - before: frames
                    after: doors
                  tardinessRate: 3
                  dueDate: 12
              "3-with-dates":
                value:
                  timeline:
                    start: 2027-03-27T20:00
                    zone: Europe/Warsaw
                    unit: HOURS
                  orders:
                  - id: frames
                    duration: 6
                  - id: doors
                    duration: 4
                    releaseAt: 2027-03-27T23:30
                  - id: glass
                    duration: 2
                    releaseAt: 2027-03-28T09:00
                  tardinessRate: 3
                  dueDateAt: 2027-03-28T08:00
          text/plain:
            schema:
              type: string
            example: |
              {
                "orders": [{"id": "frames", "duration": 6}, {"id": "doors", "duration": 4}, {"id": "shelves", "duration": 3}, {"id": "handles", "duration": 1}],
                "earlinessRate": 2, "tardinessRate": 5, "dueDateRate": 1
              }
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/FileUpload"
          text/csv:
            schema:
              type: string
            examples:
              template:
                value: |
                  order,duration,release,earlinessRate,tardinessRate,predecessors
                  Frame,4,0,1,3,
                  Shaft,2.5,0,1,2,
                  Cover,6,1,2,2,
                  Gear,3,2,1,4,Shaft
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "202":
          description: The job.
          headers:
            Location:
              description: The job's path.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "400":
          description: The body cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "413":
          description: The body is past a size limit.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "415":
          description: The route does not take this content type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: The request is wrong; `errors` has all its faults.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The queue or the service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "503":
          description: The job database is away.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/due-dates/common/convert:
    post:
      tags:
      - due-dates/common
      summary: Convert a file to a request
      description: "Gives the JSON request that the file and the query parameters\
        \ stand for, after checking it."
      operationId: convertDueDatesCommon
      parameters:
      - name: format
        in: query
        description: "The body's format, if it cannot be told from the content."
        schema:
          type: string
          enum:
          - json
          - csv
          - xlsx
      - name: earlinessRate
        in: query
        description: Replaces the body's `earlinessRate`.
        schema:
          type: number
          format: double
          description: "α, the cost per unit of time early. Default 1."
          minimum: 0
      - name: tardinessRate
        in: query
        description: Replaces the body's `tardinessRate`.
        schema:
          type: number
          format: double
          description: "β, the cost per unit of time late. Default 1."
          minimum: 0
      - name: dueDateRate
        in: query
        description: Replaces the body's `dueDateRate`.
        schema:
          type: number
          format: double
          description: "γ, what each order pays per unit of the due date. Default\
            \ 0."
          minimum: 0
      - name: keepSequence
        in: query
        description: Replaces the body's `keepSequence`.
        schema:
          type: boolean
          description: Run the orders as they are listed. Default false.
      - name: dueDate
        in: query
        description: Replaces the body's `dueDate`.
        schema:
          type: number
          format: double
          description: "Fixes the due date, so that only the schedule is chosen."
          minimum: 0
      - name: dueDateAt
        in: query
        description: Replaces the body's `dueDateAt`.
        schema:
          type: string
          description: "`dueDate` as a date, with a `timeline`."
      - name: timeline.start
        in: query
        description: Replaces the body's `timeline.start`.
        schema:
          type: string
          description: "The date and time of time 0, such as `2027-01-04T06:00`. Nothing\
            \ starts before it."
      - name: timeline.zone
        in: query
        description: Replaces the body's `timeline.zone`.
        schema:
          type: string
          description: "The zone of shifts, of results and of date-times without an\
            \ offset: an IANA name such as `Europe/Warsaw`, or a fixed offset such\
            \ as `+01:00`. Default: the offset of `start`, or else UTC with a warning."
      - name: timeline.unit
        in: query
        description: Replaces the body's `timeline.unit`.
        schema:
          type: string
          description: "The unit of all times and durations. It is elapsed time: a\
            \ day is always 24 hours."
          enum:
          - SECONDS
          - MINUTES
          - HOURS
          - DAYS
      - name: timeline.workdayHours
        in: query
        description: Replaces the body's `timeline.workdayHours`.
        schema:
          type: number
          format: double
          description: "With the unit `DAYS`: how many working hours a duration or\
            \ setup of 1 is. Default 24. Lags, points in time and results stay in\
            \ days of 24 hours."
          maximum: 24
      - name: timeline.dateOnlyDue
        in: query
        description: Replaces the body's `timeline.dateOnlyDue`.
        schema:
          type: string
          description: What a due date or deadline without a time of day means. Default
            `START_OF_DAY`.
          enum:
          - START_OF_DAY
          - END_OF_DAY
      - name: timeLimitSeconds
        in: query
        description: Replaces the body's `timeLimitSeconds`.
        schema:
          type: number
          format: double
          description: "Wall time of the solve, which ends sooner once the optimum\
            \ is proved. At most 60 for `solve`. Default 10."
          exclusiveMinimum: 0
          maximum: 86400
      - name: method
        in: query
        description: Replaces the body's `method`.
        schema:
          type: string
          description: Forces one method; a 422 gives the reason if it cannot take
            the request. Default `AUTO`.
          enum:
          - AUTO
          - HEURISTIC
      - name: threads
        in: query
        description: Replaces the body's `threads`.
        schema:
          type: integer
          format: int32
          description: "The most threads to use. Default: as many as the service grants."
          minimum: 1
      - name: seed
        in: query
        description: Replaces the body's `seed`.
        schema:
          type: integer
          format: int64
          description: The seed of every random choice. Default 0.
      - name: workLimit
        in: query
        description: Replaces the body's `workLimit`.
        schema:
          type: integer
          format: int64
          description: "The most search steps (moves, nodes). With one thread and\
            \ a work limit that ends the search, the schedule repeats exactly."
          minimum: 1
      - name: callbackUrl
        in: query
        description: Replaces the body's `callbackUrl`.
        schema:
          type: string
          description: "Jobs only: gets the job by POST when it ends. Its host must\
            \ be on the operator's allow list."
      - name: dateOrder
        in: query
        description: "For a table: how to read 03/04/2027."
        schema:
          type: string
          enum:
          - DMY
          - MDY
          - YMD
      - name: decimal
        in: query
        description: "For a table: its decimal mark."
        schema:
          type: string
          enum:
          - POINT
          - COMMA
      - name: encoding
        in: query
        description: "For a table: its code page, such as `windows-1250`."
        schema:
          type: string
      - name: sheet
        in: query
        description: "For a table: the name of the workbook's sheet."
        schema:
          type: string
      - name: column
        in: query
        description: "For a table: what a column is, as `heading:field`. `heading:`\
          \ ignores it, and `sheet!heading:field` is for one sheet."
        schema:
          type: array
          items:
            type: string
      requestBody:
        description: "The request, or a file that stands for it."
        content:
          text/plain:
            schema:
              type: string
            example: |
              {
                "orders": [{"id": "frames", "duration": 6}, {"id": "doors", "duration": 4}, {"id": "shelves", "duration": 3}, {"id": "handles", "duration": 1}],
                "earlinessRate": 2, "tardinessRate": 5, "dueDateRate": 1
              }
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/FileUpload"
          multipart/form-data; charset=utf-8:
            schema:
              $ref: "#/components/schemas/FileUpload"
          text/csv:
            schema:
              type: string
            examples:
              template:
                value: |
                  order,duration,release,earlinessRate,tardinessRate,predecessors
                  Frame,4,0,1,3,
                  Shaft,2.5,0,1,2,
                  Cover,6,1,2,2,
                  Gear,3,2,1,4,Shaft
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: The request.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CommonDueDateRequest"
        "400":
          description: The body cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "413":
          description: The body is past a size limit.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "415":
          description: The route does not take this content type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: The request is wrong; `errors` has all its faults.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/due-dates/common/columns:
    post:
      tags:
      - due-dates/common
      summary: See how a file's columns are read
      description: "Gives the file's sheets, headings and first rows, and the field\
        \ that each column is taken for, also where `convert` would refuse it. `column`\
        \ corrects a guess."
      operationId: columnsDueDatesCommon
      parameters:
      - name: dateOrder
        in: query
        description: "For a table: how to read 03/04/2027."
        schema:
          type: string
          enum:
          - DMY
          - MDY
          - YMD
      - name: decimal
        in: query
        description: "For a table: its decimal mark."
        schema:
          type: string
          enum:
          - POINT
          - COMMA
      - name: encoding
        in: query
        description: "For a table: its code page, such as `windows-1250`."
        schema:
          type: string
      - name: sheet
        in: query
        description: "For a table: the name of the workbook's sheet."
        schema:
          type: string
      - name: column
        in: query
        description: "For a table: what a column is, as `heading:field`. `heading:`\
          \ ignores it, and `sheet!heading:field` is for one sheet."
        schema:
          type: array
          items:
            type: string
      requestBody:
        description: A table or a workbook.
        content:
          text/plain:
            schema:
              type: string
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/FileUpload"
          multipart/form-data; charset=utf-8:
            schema:
              $ref: "#/components/schemas/FileUpload"
          text/csv:
            schema:
              type: string
            examples:
              template:
                value: |
                  order,duration,release,earlinessRate,tardinessRate,predecessors
                  Frame,4,0,1,3,
                  Shaft,2.5,0,1,2,
                  Cover,6,1,2,2,
                  Gear,3,2,1,4,Shaft
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: The sheets.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TableColumns"
        "400":
          description: The body cannot be read.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "413":
          description: The body is past a size limit.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "415":
          description: The route does not take this content type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: The request is wrong; `errors` has all its faults.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/quotes/jobs/{id}/result:
    get:
      tags:
      - quotes
      summary: Get a job's best result so far
      operationId: getResultOfQuotes
      parameters:
      - name: id
        in: path
        description: The job's id.
        required: true
        schema:
          type: string
      - name: csvStyle
        in: query
        description: "For a CSV result: `COMMA` (default) with decimal points, or\
          \ `SEMICOLON` with decimal commas."
        schema:
          type: string
          enum:
          - COMMA
          - SEMICOLON
      - name: width
        in: query
        description: "For an SVG result: its width in pixels. A wider chart has a\
          \ finer axis and more labels. Default: 1200, or up to 4000 if it is crowded."
        schema:
          type: integer
          format: int32
          maximum: 100000
          minimum: 320
      responses:
        "200":
          description: "The result, in the form that `Accept` asks for. Without a\
            \ schedule, each form gives the status and the conflict."
          headers:
            Termin-Status:
              description: The result's `status`.
              schema:
                type: string
            Content-Disposition:
              description: "A file name, except for JSON."
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/QuoteResult"
            text/csv:
              schema:
                type: string
                format: binary
                description: "The schedule's rows, in UTF-8."
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
                description: "The schedule, a summary and details."
            image/svg+xml:
              schema:
                type: string
                format: binary
                description: A Gantt chart.
        "406":
          description: '`Accept` allows none of the forms.'
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: A parameter is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "404":
          description: You have no such job.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "409":
          description: The job has no result yet.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "503":
          description: The job database is away.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/projects/template:
    get:
      tags:
      - projects
      summary: Get a table to fill in
      description: "Has sample rows, and can be posted as it is. CSV, or XLSX by `Accept`."
      operationId: templateProjects
      responses:
        "200":
          description: The table.
          content:
            text/csv:
              schema:
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/projects/jobs/{id}/result:
    get:
      tags:
      - projects
      summary: Get a job's best result so far
      operationId: getResultOfProjects
      parameters:
      - name: id
        in: path
        description: The job's id.
        required: true
        schema:
          type: string
      - name: csvStyle
        in: query
        description: "For a CSV result: `COMMA` (default) with decimal points, or\
          \ `SEMICOLON` with decimal commas."
        schema:
          type: string
          enum:
          - COMMA
          - SEMICOLON
      - name: width
        in: query
        description: "For an SVG result: its width in pixels. A wider chart has a\
          \ finer axis and more labels. Default: 1200, or up to 4000 if it is crowded."
        schema:
          type: integer
          format: int32
          maximum: 100000
          minimum: 320
      responses:
        "200":
          description: "The result, in the form that `Accept` asks for. Without a\
            \ schedule, each form gives the status and the conflict."
          headers:
            Termin-Status:
              description: The result's `status`.
              schema:
                type: string
            Content-Disposition:
              description: "A file name, except for JSON."
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProjectResult"
            text/csv:
              schema:
                type: string
                format: binary
                description: "The schedule's rows, in UTF-8."
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
                description: "The schedule, a summary and details."
            image/svg+xml:
              schema:
                type: string
                format: binary
                description: A Gantt chart.
            application/vnd.ms-project+xml:
              schema:
                type: string
                format: binary
                description: MS Project's XML.
        "406":
          description: '`Accept` allows none of the forms.'
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: A parameter is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "404":
          description: You have no such job.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "409":
          description: The job has no result yet.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "503":
          description: The job database is away.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/jobs:
    get:
      tags:
      - jobs
      summary: "List your jobs, the newest first"
      operationId: listJobs
      parameters:
      - name: state
        in: query
        description: Only jobs in this state.
        required: false
        schema:
          type:
          - string
          - "null"
          enum:
          - QUEUED
          - RUNNING
          - COMPLETED
          - CANCELLED
          - FAILED
      - name: problem
        in: query
        description: "Only jobs of this problem, such as `job-shop`."
        required: false
        schema:
          type:
          - string
          - "null"
      - name: cursor
        in: query
        description: The `nextCursor` of the page before.
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int64
      - name: limit
        in: query
        description: "The most jobs on a page, up to 500."
        required: false
        schema:
          type: integer
          format: int32
          default: 50
      responses:
        "200":
          description: A page.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/JobPage"
        "400":
          description: A parameter is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "503":
          description: The job database is away.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/jobs/{id}:
    get:
      tags:
      - jobs
      summary: Get a job
      operationId: getJob
      parameters:
      - name: id
        in: path
        description: The job's id.
        required: true
        schema:
          type: string
      responses:
        "200":
          description: The job.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "404":
          description: You have no such job.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "503":
          description: The job database is away.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
    delete:
      tags:
      - jobs
      summary: "Cancel a job, and forget it"
      operationId: deleteJob
      parameters:
      - name: id
        in: path
        description: The job's id.
        required: true
        schema:
          type: string
      responses:
        "204":
          description: "The job, its request and its result are gone."
        "404":
          description: You have no such job.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "503":
          description: The job database is away.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/jobs/{id}/events:
    get:
      tags:
      - jobs
      summary: Follow a job
      description: "Server-sent events: the job at once, and again on each change.\
        \ The stream closes when the job has ended."
      operationId: followJob
      parameters:
      - name: id
        in: path
        description: The job's id.
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Each event's data is the job.
          content:
            text/event-stream:
              schema:
                $ref: "#/components/schemas/Job"
        "404":
          description: You have no such job.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: Too many streams are open.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "503":
          description: The job database is away.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/job-shop/template:
    get:
      tags:
      - job-shop
      summary: Get a table to fill in
      description: "Has sample rows, and can be posted as it is. CSV, or XLSX by `Accept`."
      operationId: templateJobShop
      responses:
        "200":
          description: The table.
          content:
            text/csv:
              schema:
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/job-shop/jobs/{id}/result:
    get:
      tags:
      - job-shop
      summary: Get a job's best result so far
      operationId: getResultOfJobShop
      parameters:
      - name: id
        in: path
        description: The job's id.
        required: true
        schema:
          type: string
      - name: csvStyle
        in: query
        description: "For a CSV result: `COMMA` (default) with decimal points, or\
          \ `SEMICOLON` with decimal commas."
        schema:
          type: string
          enum:
          - COMMA
          - SEMICOLON
      - name: width
        in: query
        description: "For an SVG result: its width in pixels. A wider chart has a\
          \ finer axis and more labels. Default: 1200, or up to 4000 if it is crowded."
        schema:
          type: integer
          format: int32
          maximum: 100000
          minimum: 320
      responses:
        "200":
          description: "The result, in the form that `Accept` asks for. Without a\
            \ schedule, each form gives the status and the conflict."
          headers:
            Termin-Status:
              description: The result's `status`.
              schema:
                type: string
            Content-Disposition:
              description: "A file name, except for JSON."
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/JobShopResult"
            text/csv:
              schema:
                type: string
                format: binary
                description: "The schedule's rows, in UTF-8."
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
                description: "The schedule, a summary and details."
            image/svg+xml:
              schema:
                type: string
                format: binary
                description: A Gantt chart.
        "406":
          description: '`Accept` allows none of the forms.'
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: A parameter is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "404":
          description: You have no such job.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "409":
          description: The job has no result yet.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "503":
          description: The job database is away.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/due-dates/total-work/template:
    get:
      tags:
      - due-dates/total-work
      summary: Get a table to fill in
      description: "Has sample rows, and can be posted as it is. CSV, or XLSX by `Accept`."
      operationId: templateDueDatesTotalWork
      responses:
        "200":
          description: The table.
          content:
            text/csv:
              schema:
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/due-dates/total-work/jobs/{id}/result:
    get:
      tags:
      - due-dates/total-work
      summary: Get a job's best result so far
      operationId: getResultOfDueDatesTotalWork
      parameters:
      - name: id
        in: path
        description: The job's id.
        required: true
        schema:
          type: string
      - name: csvStyle
        in: query
        description: "For a CSV result: `COMMA` (default) with decimal points, or\
          \ `SEMICOLON` with decimal commas."
        schema:
          type: string
          enum:
          - COMMA
          - SEMICOLON
      - name: width
        in: query
        description: "For an SVG result: its width in pixels. A wider chart has a\
          \ finer axis and more labels. Default: 1200, or up to 4000 if it is crowded."
        schema:
          type: integer
          format: int32
          maximum: 100000
          minimum: 320
      responses:
        "200":
          description: "The result, in the form that `Accept` asks for. Without a\
            \ schedule, each form gives the status and the conflict."
          headers:
            Termin-Status:
              description: The result's `status`.
              schema:
                type: string
            Content-Disposition:
              description: "A file name, except for JSON."
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DueDateResult"
            text/csv:
              schema:
                type: string
                format: binary
                description: "The schedule's rows, in UTF-8."
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
                description: "The schedule, a summary and details."
            image/svg+xml:
              schema:
                type: string
                format: binary
                description: A Gantt chart.
        "406":
          description: '`Accept` allows none of the forms.'
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: A parameter is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "404":
          description: You have no such job.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "409":
          description: The job has no result yet.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "503":
          description: The job database is away.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/due-dates/on-time/template:
    get:
      tags:
      - due-dates/on-time
      summary: Get a table to fill in
      description: "Has sample rows, and can be posted as it is. CSV, or XLSX by `Accept`."
      operationId: templateDueDatesOnTime
      responses:
        "200":
          description: The table.
          content:
            text/csv:
              schema:
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/due-dates/on-time/jobs/{id}/result:
    get:
      tags:
      - due-dates/on-time
      summary: Get a job's best result so far
      operationId: getResultOfDueDatesOnTime
      parameters:
      - name: id
        in: path
        description: The job's id.
        required: true
        schema:
          type: string
      - name: csvStyle
        in: query
        description: "For a CSV result: `COMMA` (default) with decimal points, or\
          \ `SEMICOLON` with decimal commas."
        schema:
          type: string
          enum:
          - COMMA
          - SEMICOLON
      - name: width
        in: query
        description: "For an SVG result: its width in pixels. A wider chart has a\
          \ finer axis and more labels. Default: 1200, or up to 4000 if it is crowded."
        schema:
          type: integer
          format: int32
          maximum: 100000
          minimum: 320
      responses:
        "200":
          description: "The result, in the form that `Accept` asks for. Without a\
            \ schedule, each form gives the status and the conflict."
          headers:
            Termin-Status:
              description: The result's `status`.
              schema:
                type: string
            Content-Disposition:
              description: "A file name, except for JSON."
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DueDateResult"
            text/csv:
              schema:
                type: string
                format: binary
                description: "The schedule's rows, in UTF-8."
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
                description: "The schedule, a summary and details."
            image/svg+xml:
              schema:
                type: string
                format: binary
                description: A Gantt chart.
        "406":
          description: '`Accept` allows none of the forms.'
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: A parameter is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "404":
          description: You have no such job.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "409":
          description: The job has no result yet.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "503":
          description: The job database is away.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/due-dates/max-tardiness/template:
    get:
      tags:
      - due-dates/max-tardiness
      summary: Get a table to fill in
      description: "Has sample rows, and can be posted as it is. CSV, or XLSX by `Accept`."
      operationId: templateDueDatesMaxTardiness
      responses:
        "200":
          description: The table.
          content:
            text/csv:
              schema:
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/due-dates/max-tardiness/jobs/{id}/result:
    get:
      tags:
      - due-dates/max-tardiness
      summary: Get a job's best result so far
      operationId: getResultOfDueDatesMaxTardiness
      parameters:
      - name: id
        in: path
        description: The job's id.
        required: true
        schema:
          type: string
      - name: csvStyle
        in: query
        description: "For a CSV result: `COMMA` (default) with decimal points, or\
          \ `SEMICOLON` with decimal commas."
        schema:
          type: string
          enum:
          - COMMA
          - SEMICOLON
      - name: width
        in: query
        description: "For an SVG result: its width in pixels. A wider chart has a\
          \ finer axis and more labels. Default: 1200, or up to 4000 if it is crowded."
        schema:
          type: integer
          format: int32
          maximum: 100000
          minimum: 320
      responses:
        "200":
          description: "The result, in the form that `Accept` asks for. Without a\
            \ schedule, each form gives the status and the conflict."
          headers:
            Termin-Status:
              description: The result's `status`.
              schema:
                type: string
            Content-Disposition:
              description: "A file name, except for JSON."
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DueDateResult"
            text/csv:
              schema:
                type: string
                format: binary
                description: "The schedule's rows, in UTF-8."
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
                description: "The schedule, a summary and details."
            image/svg+xml:
              schema:
                type: string
                format: binary
                description: A Gantt chart.
        "406":
          description: '`Accept` allows none of the forms.'
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: A parameter is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "404":
          description: You have no such job.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "409":
          description: The job has no result yet.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "503":
          description: The job database is away.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/due-dates/max-deviation/template:
    get:
      tags:
      - due-dates/max-deviation
      summary: Get a table to fill in
      description: "Has sample rows, and can be posted as it is. CSV, or XLSX by `Accept`."
      operationId: templateDueDatesMaxDeviation
      responses:
        "200":
          description: The table.
          content:
            text/csv:
              schema:
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/due-dates/max-deviation/jobs/{id}/result:
    get:
      tags:
      - due-dates/max-deviation
      summary: Get a job's best result so far
      operationId: getResultOfDueDatesMaxDeviation
      parameters:
      - name: id
        in: path
        description: The job's id.
        required: true
        schema:
          type: string
      - name: csvStyle
        in: query
        description: "For a CSV result: `COMMA` (default) with decimal points, or\
          \ `SEMICOLON` with decimal commas."
        schema:
          type: string
          enum:
          - COMMA
          - SEMICOLON
      - name: width
        in: query
        description: "For an SVG result: its width in pixels. A wider chart has a\
          \ finer axis and more labels. Default: 1200, or up to 4000 if it is crowded."
        schema:
          type: integer
          format: int32
          maximum: 100000
          minimum: 320
      responses:
        "200":
          description: "The result, in the form that `Accept` asks for. Without a\
            \ schedule, each form gives the status and the conflict."
          headers:
            Termin-Status:
              description: The result's `status`.
              schema:
                type: string
            Content-Disposition:
              description: "A file name, except for JSON."
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DueDateResult"
            text/csv:
              schema:
                type: string
                format: binary
                description: "The schedule's rows, in UTF-8."
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
                description: "The schedule, a summary and details."
            image/svg+xml:
              schema:
                type: string
                format: binary
                description: A Gantt chart.
        "406":
          description: '`Accept` allows none of the forms.'
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: A parameter is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "404":
          description: You have no such job.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "409":
          description: The job has no result yet.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "503":
          description: The job database is away.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/due-dates/common/template:
    get:
      tags:
      - due-dates/common
      summary: Get a table to fill in
      description: "Has sample rows, and can be posted as it is. CSV, or XLSX by `Accept`."
      operationId: templateDueDatesCommon
      responses:
        "200":
          description: The table.
          content:
            text/csv:
              schema:
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
  /api/v1/due-dates/common/jobs/{id}/result:
    get:
      tags:
      - due-dates/common
      summary: Get a job's best result so far
      operationId: getResultOfDueDatesCommon
      parameters:
      - name: id
        in: path
        description: The job's id.
        required: true
        schema:
          type: string
      - name: csvStyle
        in: query
        description: "For a CSV result: `COMMA` (default) with decimal points, or\
          \ `SEMICOLON` with decimal commas."
        schema:
          type: string
          enum:
          - COMMA
          - SEMICOLON
      - name: width
        in: query
        description: "For an SVG result: its width in pixels. A wider chart has a\
          \ finer axis and more labels. Default: 1200, or up to 4000 if it is crowded."
        schema:
          type: integer
          format: int32
          maximum: 100000
          minimum: 320
      responses:
        "200":
          description: "The result, in the form that `Accept` asks for. Without a\
            \ schedule, each form gives the status and the conflict."
          headers:
            Termin-Status:
              description: The result's `status`.
              schema:
                type: string
            Content-Disposition:
              description: "A file name, except for JSON."
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DueDateResult"
            text/csv:
              schema:
                type: string
                format: binary
                description: "The schedule's rows, in UTF-8."
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
                description: "The schedule, a summary and details."
            image/svg+xml:
              schema:
                type: string
                format: binary
                description: A Gantt chart.
        "406":
          description: '`Accept` allows none of the forms.'
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "422":
          description: A parameter is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "404":
          description: You have no such job.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "409":
          description: The job has no result yet.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "429":
          description: The service is full.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "503":
          description: The job database is away.
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
                format: int32
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "401":
          description: No valid key was sent.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
components:
  schemas:
    CalendarDay:
      type: object
      description: Replaces the shifts that begin on one day.
      properties:
        date:
          type: string
          description: The day.
          example: 2027-01-09
        shifts:
          type: array
          description: "Its shifts. With none, it is a day off."
          items:
            $ref: "#/components/schemas/DayShift"
      required:
      - date
    CostFunction:
      type: object
      description: "The cost of an amount x, which is 0 for x ≤ 0. Either fixed +\
        \ rate · x^exponent, or `points`."
      properties:
        fixed:
          type: number
          format: double
          description: What any amount above 0 costs at least. Default 0.
          minimum: 0
        rate:
          type: number
          format: double
          description: The cost per unit. Default 0.
          minimum: 0
        exponent:
          type: number
          format: double
          description: Above 0; 2 makes the cost quadratic. Default 1.
        points:
          type: array
          description: "Straight lines from (0, 0) through these points, and on with\
            \ the last slope."
          items:
            $ref: "#/components/schemas/CostPoint"
    CostOfAMove:
      type: object
      description: What it costs that planned work gets another start or machine.
      properties:
        fixed:
          type: number
          format: double
          description: For each move. Default 0.
          minimum: 0
        rate:
          type: number
          format: double
          description: For each unit of time between the new start and `plannedStart`.
            Default 0.
          minimum: 0
    CostPoint:
      type: object
      description: A corner of a cost's line.
      properties:
        x:
          type: number
          format: double
          description: "The amount: above 0, and above that of the point before."
        cost:
          type: number
          format: double
          description: "Its cost: no less than that of the point before."
          minimum: 0
      required:
      - cost
      - x
    DayShift:
      type: object
      description: Working hours that begin on one day.
      properties:
        from:
          type: string
          description: When it begins.
          example: 08:00
        to:
          type: string
          description: "When it ends, up to `24:00`: on the next day if not after\
            \ `from`."
          example: 14:00
      required:
      - from
      - to
    JobShopRequest:
      type: object
      description: "Orders whose operations compete for machines. Times are numbers\
        \ in the caller's unit, within ±1e13; nothing starts before 0."
      properties:
        timeline:
          $ref: "#/components/schemas/Timeline"
        calendars:
          type: array
          description: "Working time that machines, resources and work can name. Needs\
            \ a `timeline`."
          items:
            $ref: "#/components/schemas/ShiftCalendar"
        machines:
          type: array
          description: The machines; each works on one operation at a time.
          items:
            $ref: "#/components/schemas/ShopMachine"
        orders:
          type: array
          description: The orders; at least one.
          items:
            $ref: "#/components/schemas/ShopOrder"
        precedences:
          type: array
          description: "What must come before what, besides each order's own route."
          items:
            $ref: "#/components/schemas/ShopPrecedence"
        objective:
          type: string
          description: "What to minimise. Default `MAX_PENALTY`, or `MAKESPAN` if\
            \ nothing has a `due`."
          enum:
          - MAX_PENALTY
          - TOTAL_PENALTY
          - TOTAL_COST
          - MAKESPAN
          - MAX_LATENESS
        placement:
          type: string
          description: "Where work goes that has room to spare. `EARLY` (default)\
            \ starts it as soon as it can. `LATE` starts it as late as it can without\
            \ passing a due date, or the makespan where there is none."
          enum:
          - EARLY
          - LATE
        timeStep:
          type: number
          format: double
          description: "Starts are multiples of it; 0 means continuous time, which\
            \ `TOTAL_PENALTY` and `TOTAL_COST` cannot take. Default: the largest of\
            \ 1, 0.1, 0.01 and 0.001 that fits every time. If none does, then with\
            \ a `timeline` the largest of a minute, a second and a millisecond that\
            \ does."
          minimum: 0
        options:
          $ref: "#/components/schemas/SolveOptionsShopMethod"
        warnings:
          type: array
          description: What was assumed or ignored when a table became this request.
            The result repeats them; they change nothing else.
          items:
            $ref: "#/components/schemas/Remark"
        resources:
          type: array
          description: "What work holds while it proceeds, such as crews, operators\
            \ and tools."
          items:
            $ref: "#/components/schemas/ProjectResource"
        materials:
          type: array
          description: What work uses up or makes. A budget is a material with no
            arrivals.
          items:
            $ref: "#/components/schemas/StockedMaterial"
        moveCost:
          $ref: "#/components/schemas/CostOfAMove"
        now:
          type: number
          format: double
          description: Nothing that has not begun starts before it. Default 0.
        nowAt:
          type: string
          description: '`now` as a date-time.'
        frozenUntil:
          type: number
          format: double
          description: "Work that is planned to start before it stays, as if pinned.\
            \ Where that has become impossible it moves, with a warning."
        frozenUntilAt:
          type: string
          description: '`frozenUntil` as a date-time.'
      required:
      - machines
      - orders
    MachineDowntime:
      type: object
      description: Maintenance or another booking. It is a break like any other.
      properties:
        from:
          type: number
          format: double
          description: When it begins. This or `fromAt` is required.
        fromAt:
          type: string
          description: '`from` as a date-time.'
        to:
          type: number
          format: double
          description: When it ends. This or `toAt` is required.
        toAt:
          type: string
          description: '`to` as a date-time.'
    MachineWait:
      type: object
      description: "An operation of the enquiry is ready, and cannot start yet. It\
        \ waits `behind` the last operation that its machine works on meanwhile, if\
        \ there is one."
      properties:
        operation:
          type: string
          description: The operation's id in the enquiry.
        machine:
          type: string
          description: The id of its machine. Absent if it needs none.
        from:
          type: number
          format: double
          description: When it is ready.
        fromAt:
          type: string
          description: '`from` as a date-time.'
        to:
          type: number
          format: double
          description: When it starts.
        toAt:
          type: string
          description: '`to` as a date-time.'
        duration:
          type: number
          format: double
          description: "The whole wait: the sum of the next three."
        queueing:
          type: number
          format: double
          description: "Working time in which the machine does other work, or has\
            \ no gap that fits, or in which a resource or a material is lacking."
        setup:
          type: number
          format: double
          description: Working time in which the machine is set up for it.
        nonWorking:
          type: number
          format: double
          description: "Time off shift, holidays and downtime."
        behind:
          $ref: "#/components/schemas/OperationRef"
        order:
          type: string
          description: The id of its order among the enquiries.
        causes:
          type: array
          description: "The whole wait by its causes, as in a shop's `delays`."
          items:
            $ref: "#/components/schemas/OperationWait"
      required:
      - duration
      - from
      - nonWorking
      - operation
      - queueing
      - setup
      - to
    MaterialArrival:
      type: object
      description: A delivery of a material.
      properties:
        time:
          type: number
          format: double
          description: When it comes. This or `timeAt` is required.
        timeAt:
          type: string
          description: '`time` as a date-time.'
        amount:
          type: number
          format: double
          description: How much comes.
          minimum: 0
      required:
      - amount
    MaterialStock:
      type: object
      description: "How much of a material is in stock, and when."
      properties:
        material:
          type: string
          description: The material's id.
        levels:
          type: array
          description: "Its level at time 0 and after each change, in the order of\
            \ time."
          items:
            $ref: "#/components/schemas/StockLevel"
      required:
      - levels
      - material
    MovedOperation:
      type: object
      description: A planned operation that gets another start or machine.
      properties:
        order:
          type: string
          description: The id of its order.
        operation:
          type: string
          description: Its id in that order.
        plannedMachine:
          type: string
          description: Its machine in today's plan.
        plannedStart:
          type: number
          format: double
          description: Its start in today's plan.
        plannedStartAt:
          type: string
          description: "With a timeline: `plannedStart` as a date-time."
        machine:
          type: string
          description: Its new machine.
        start:
          type: number
          format: double
          description: Its new start.
        startAt:
          type: string
          description: "With a timeline: `start` as a date-time."
      required:
      - operation
      - order
    OperationRef:
      type: object
      description: Names an operation.
      properties:
        order:
          type: string
          description: The id of its order.
        operation:
          type: string
          description: Its id in that order. A `sequence` may leave it out if the
            order comes to the machine only once.
      required:
      - order
    OperationWait:
      type: object
      description: "Time that an operation waits, for one cause. `behind` is the last\
        \ operation that it waits for, if any."
      properties:
        operation:
          type: string
          description: The operation's id in its order.
        duration:
          type: number
          format: double
          description: "For how long, in elapsed time."
        cause:
          type: string
          description: "`MACHINE`: it does other work, or has no gap that fits. `RESOURCE`,\
            \ `MATERIAL`: too little is there. `SETUP`: its own. `NON_WORKING`: off\
            \ shift, downtime or leave. `LINK`: a precedence, a lag or a wait. `PLAN`:\
            \ it could have run, but a release, a pin, `now` or the schedule's choice\
            \ held it."
          enum:
          - MACHINE
          - RESOURCE
          - MATERIAL
          - SETUP
          - NON_WORKING
          - LINK
          - PLAN
        id:
          type: string
          description: "The id of that machine, resource or material, or of the linked\
            \ order or task."
        behind:
          $ref: "#/components/schemas/OperationRef"
      required:
      - cause
      - duration
      - operation
    Piece:
      type: object
      description: A span of uninterrupted work.
      properties:
        start:
          type: number
          format: double
          description: When it starts.
        end:
          type: number
          format: double
          description: When it ends.
        startAt:
          type: string
          format: date-time
          description: "`start` as a date, with a `timeline`."
        endAt:
          type: string
          format: date-time
          description: "`end` as a date, with a `timeline`."
      required:
      - end
      - start
    ProjectResource:
      type: object
      description: "Something that work holds while it proceeds, and gives back."
      properties:
        id:
          type: string
          description: Unique among the resources.
          maxLength: 200
        capacity:
          type: number
          format: double
          description: How much of it there is at any one time. Default 1.
          minimum: 0
        calendar:
          type: string
          description: The id of its calendar. Without one it is there round the clock.
        availability:
          type: array
          description: "In place of `capacity` and `calendar`: capacity by shift.\
            \ Entries that overlap add up."
          items:
            $ref: "#/components/schemas/ResourceShift"
        leave:
          type: array
          description: "When it is closed. Work pauses, as it does off shift."
          items:
            $ref: "#/components/schemas/ResourceLeave"
        downtime:
          type: array
          description: "Maintenance and other bookings, which work must run before\
            \ or after."
          items:
            $ref: "#/components/schemas/ResourceDowntime"
      required:
      - id
    QuoteResult:
      type: object
      description: "The earliest promise with its checked schedule, or why there is\
        \ none. It reserves nothing: to accept it, keep its `shop`, which is the request\
        \ with this schedule as today's plan."
      properties:
        status:
          type: string
          description: "`OPTIMAL` and `INFEASIBLE` are proved. `FEASIBLE`: a better\
            \ schedule may exist. `UNKNOWN`: none was found in time."
          enum:
          - OPTIMAL
          - FEASIBLE
          - INFEASIBLE
          - UNKNOWN
        objective:
          type: number
          format: double
          description: "The value of the schedule, recomputed from it."
        lowerBound:
          type: number
          format: double
          description: It is proved that no schedule has a lower value.
        gap:
          type: number
          format: double
          description: "(objective − lowerBound) / max(abs(objective), 1e-9)."
        method:
          type: string
          description: "What found the schedule, or the proof that there is none."
        solveSeconds:
          type: number
          format: double
          description: How long the solve took.
        timeStep:
          type: number
          format: double
          description: Starts are multiples of it. `status` and `lowerBound` speak
            of such schedules.
        summary:
          $ref: "#/components/schemas/ScheduleSummary"
        promise:
          type: number
          format: double
          description: "When the enquiry ends, or the last of several; also the objective."
        promiseAt:
          type: string
          description: '`promise` as a date-time.'
        moved:
          type: array
          description: The planned operations that get another start or machine.
          items:
            $ref: "#/components/schemas/MovedOperation"
        waits:
          type: array
          description: "For how long the enquiry waits for which machine, along its\
            \ route."
          items:
            $ref: "#/components/schemas/MachineWait"
        schedule:
          type: array
          description: "One row per operation: the shop's in their order, then the\
            \ enquiry's."
          items:
            $ref: "#/components/schemas/ScheduledOperation"
        costs:
          $ref: "#/components/schemas/ScheduleCosts"
        resources:
          type: array
          description: "With resources: the usage of each over time."
          items:
            $ref: "#/components/schemas/ResourceUsage"
        materials:
          type: array
          description: "With materials: the stock of each over time."
          items:
            $ref: "#/components/schemas/MaterialStock"
        shop:
          $ref: "#/components/schemas/JobShopRequest"
        conflict:
          type: array
          description: "With `INFEASIBLE`: a small set of the request's constraints\
            \ that cannot all hold."
          items:
            $ref: "#/components/schemas/Remark"
        warnings:
          type: array
          description: What was rounded or assumed.
          items:
            $ref: "#/components/schemas/Remark"
      required:
      - method
      - solveSeconds
      - status
      - warnings
    Remark:
      type: object
      description: Something said about one place in the request.
      properties:
        pointer:
          type: string
          description: A JSON Pointer into the request; empty for the whole of it.
        detail:
          type: string
          description: "What there is to say, in words."
      required:
      - detail
      - pointer
    ResourceDowntime:
      type: object
      description: "A span in which some or all of a resource is away. Work does not\
        \ pause for it. Spans that overlap add up, to at most the capacity."
      properties:
        from:
          type: number
          format: double
          description: When it begins. This or `fromAt` is required.
        fromAt:
          type: string
          description: '`from` as a date-time.'
        to:
          type: number
          format: double
          description: When it ends. This or `toAt` is required.
        toAt:
          type: string
          description: '`to` as a date-time.'
        amount:
          type: number
          format: double
          description: "How much is away. Default: all of it."
          minimum: 0
    ResourceLeave:
      type: object
      description: A span in which a resource is closed.
      properties:
        from:
          type: number
          format: double
          description: When it begins. This or `fromAt` is required.
        fromAt:
          type: string
          description: '`from` as a date-time.'
        to:
          type: number
          format: double
          description: When it ends. This or `toAt` is required.
        toAt:
          type: string
          description: '`to` as a date-time.'
    ResourceShift:
      type: object
      description: So much of a resource is there in the shifts of a calendar.
      properties:
        calendar:
          type: string
          description: The id of the calendar. Without one it is there round the clock.
        capacity:
          type: number
          format: double
          description: How much. Default 1.
          minimum: 0
    ResourceUsage:
      type: object
      description: "How much of a resource is in use, and when."
      properties:
        resource:
          type: string
          description: The resource's id.
        capacity:
          type: number
          format: double
          description: "How much of it there is, in its strongest shift."
        usage:
          type: array
          description: "The spans in which some of it is in use, in the order of time."
          items:
            $ref: "#/components/schemas/UsageSpan"
      required:
      - capacity
      - resource
      - usage
    ScheduleCosts:
      type: object
      description: The costs other than penalties. `TOTAL_COST` is their total and
        the total penalty.
      properties:
        choices:
          type: number
          format: double
          description: Of the chosen alternatives or modes.
        setups:
          type: number
          format: double
          description: "Of the setups, by each machine's `setupRate`."
        flow:
          type: number
          format: double
          description: "Of the orders' time in the shop, by their `flowRate`."
        moves:
          type: number
          format: double
          description: "Of leaving today's plan, by the `moveCost`."
        total:
          type: number
          format: double
          description: The sum of these.
      required:
      - choices
      - flow
      - moves
      - setups
      - total
    ScheduleSummary:
      type: object
      description: The figures by which a planner compares two schedules.
      properties:
        lateOrders:
          type: integer
          format: int32
          description: How many orders pass a `due`.
        totalTardiness:
          type: number
          format: double
          description: "The time by which they do, added up."
        setupTime:
          type: number
          format: double
          description: The time that all setups take.
        moves:
          type: integer
          format: int32
          description: How much planned work gets another start or machine.
      required:
      - lateOrders
      - moves
      - setupTime
      - totalTardiness
    ScheduledOperation:
      type: object
      description: When an operation runs.
      properties:
        order:
          type: string
          description: The id of its order.
        operation:
          type: string
          description: Its id in that order.
        machine:
          type: string
          description: The id of its machine. Absent if it needs none.
        unit:
          type: integer
          format: int32
          description: "On a machine with several units: which, from 1."
        alternative:
          type: string
          description: "With `alternatives`: the id of the chosen one."
        setupStart:
          type: number
          format: double
          description: "On a machine with setups: when its setup begins, or `start`\
            \ if it needs none."
        setupStartAt:
          type: string
          description: "With a timeline: `setupStart` as a date-time."
        start:
          type: number
          format: double
          description: When it starts.
        startAt:
          type: string
          description: "With a timeline: `start` as a date-time."
        end:
          type: number
          format: double
          description: When it ends.
        endAt:
          type: string
          description: "With a timeline: `end` as a date-time."
        pieces:
          type: array
          description: "If its machine, its calendar or a resource has breaks: when\
            \ it is worked on."
          items:
            $ref: "#/components/schemas/Piece"
        earliness:
          type: number
          format: double
          description: "With a target: how long before `dueFrom` it is."
        tardiness:
          type: number
          format: double
          description: "With a target: how long after `due` it is."
        penalty:
          type: number
          format: double
          description: "With a target: the base cost plus the cost of being early\
            \ or late."
      required:
      - end
      - operation
      - order
      - start
    Shift:
      type: object
      description: The same hours on some days of each week.
      properties:
        days:
          type: array
          description: The days on which it begins.
          items:
            type: string
            enum:
            - MONDAY
            - TUESDAY
            - WEDNESDAY
            - THURSDAY
            - FRIDAY
            - SATURDAY
            - SUNDAY
        from:
          type: string
          description: When it begins.
          example: 06:00
        to:
          type: string
          description: "When it ends, up to `24:00`: on the next day if not after\
            \ `from`."
          example: 14:00
      required:
      - days
      - from
      - to
    ShiftCalendar:
      type: object
      description: "Weekly working time, by the wall clock. It needs a `timeline`."
      properties:
        id:
          type: string
          description: "The name by which machines, resources and work refer to it."
        shifts:
          type: array
          description: When work is done. Shifts may overlap.
          items:
            $ref: "#/components/schemas/Shift"
        holidays:
          type: array
          description: Dates such as `2027-01-06`. Each drops the shifts that begin
            on it.
          items:
            type: string
        exceptions:
          type: array
          description: "Days with other shifts than usual, holiday or not."
          items:
            $ref: "#/components/schemas/CalendarDay"
        zone:
          type: string
          description: "The zone of its wall clock. Default: the timeline's."
          example: America/Chicago
      required:
      - shifts
    ShopAlternative:
      type: object
      description: "One way to do the operation. Two may share a machine, with different\
        \ `demands`."
      properties:
        id:
          type: string
          description: "Unique in its operation. Default: its position, `1`, `2` and\
            \ so on."
          maxLength: 200
        machine:
          type: string
          description: The machine's id. Without one it takes time and no machine.
        duration:
          type: number
          format: double
          description: The working time that it takes there; above 0. Required without
            `durationPerUnit`.
        durationPerUnit:
          type: number
          format: double
          description: "The working time for each piece of the order's `quantity`,\
            \ after the `duration`."
          minimum: 0
        demands:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "How much it holds of each resource while it proceeds, by the\
            \ resource's id."
        consumes:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "How much it takes of each material at its start, by the material's\
            \ id."
        produces:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "How much it gives of each material at its end, by the material's\
            \ id."
        cost:
          type: number
          format: double
          description: What it costs to choose it. This states a preferred machine.
            Default 0.
          minimum: 0
    ShopMachine:
      type: object
      description: "Works on one operation at a time, on each of its units."
      properties:
        id:
          type: string
          description: Unique among the machines.
          maxLength: 200
        sequence:
          type: array
          description: Fixes the order of all its operations that take time. Absent
            or empty leaves it free.
          items:
            $ref: "#/components/schemas/OperationRef"
        calendar:
          type: string
          description: The id of its calendar. Without one it works round the clock.
        downtime:
          type: array
          description: "When it cannot work, whatever its calendar says."
          items:
            $ref: "#/components/schemas/MachineDowntime"
        setups:
          type: array
          description: Its changeovers between consecutive families. Unlisted pairs
            take `defaultSetup`.
          items:
            $ref: "#/components/schemas/ShopSetup"
        initialFamily:
          type: string
          description: The family that it is set up for at time 0.
        capacity:
          type: integer
          format: int32
          description: "So many like units, each with its own sequence and setups.\
            \ Default 1."
          maximum: 1000
          minimum: 1
        efficiency:
          type: number
          format: double
          description: Durations on it are divided by this. Default 1.
        defaultSetup:
          type: number
          format: double
          description: "For each unlisted pair of different families, where having\
            \ none counts as a family. Default 0."
          minimum: 0
        setupRate:
          type: number
          format: double
          description: What each unit of its setup time costs. Default 0.
          minimum: 0
      required:
      - id
    ShopOperation:
      type: object
      description: One step of an order.
      properties:
        id:
          type: string
          description: "Unique in its order. Default: its position, `1`, `2` and so\
            \ on."
          maxLength: 200
        machine:
          type: string
          description: "The id of its machine. Without one, and without `alternatives`,\
            \ it takes time and no machine."
        duration:
          type: number
          format: double
          description: The working time that it takes. With 0 it needs no machine
            time. Required without `durationPerUnit` or `alternatives`.
          minimum: 0
        alternatives:
          type: array
          description: "In place of `machine` and `duration`: one of them is chosen."
          items:
            $ref: "#/components/schemas/ShopAlternative"
        family:
          type: string
          description: Decides the setups before and after it. Without one it has
            none but the machine's `defaultSetup`.
        pausable:
          type: boolean
          description: "Whether it may stop over a break and resume, keeping the machine.\
            \ Default true."
        plannedStart:
          type: number
          format: double
          description: "Its start in today's plan, which it keeps unless a move pays."
        plannedStartAt:
          type: string
          description: '`plannedStart` as a date-time.'
        plannedMachine:
          type: string
          description: Its machine in today's plan. Needed only with a choice of `alternatives`.
        pinned:
          type: boolean
          description: Whether it must keep its planned start and machine. Default
            false.
        release:
          type: number
          format: double
          description: "Hard limit: it starts no sooner."
        releaseAt:
          type: string
          description: '`release` as a date-time.'
        deadline:
          type: number
          format: double
          description: "Hard limit: it ends no later."
        deadlineAt:
          type: string
          description: '`deadline` as a date-time.'
        due:
          type: number
          format: double
          description: The last moment that is not late. It may be negative. The other
            target fields need it.
        dueAt:
          type: string
          description: '`due` as a date-time.'
        dueFrom:
          type: number
          format: double
          description: The first moment that is not early. Default `due`.
        dueFromAt:
          type: string
          description: '`dueFrom` as a date-time.'
        dueOn:
          type: string
          description: The moment of the work that the target is about. Default `END`.
          enum:
          - START
          - END
        earliness:
          $ref: "#/components/schemas/CostFunction"
          description: The cost of the time before `dueFrom`. Default none.
        tardiness:
          $ref: "#/components/schemas/CostFunction"
          description: The cost of the time after `due`. Default rate 1.
        baseCost:
          type: number
          format: double
          description: "The penalty inside the window, to which the costs are added.\
            \ Default 0."
          minimum: 0
        durationPerUnit:
          type: number
          format: double
          description: "The working time for each piece of the order's `quantity`,\
            \ after the `duration`."
          minimum: 0
        demands:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "How much it holds of each resource while it proceeds, by the\
            \ resource's id."
        consumes:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "How much it takes of each material at its start, by the material's\
            \ id."
        produces:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "How much it gives of each material at its end, by the material's\
            \ id."
        calendar:
          type: string
          description: "An id in `calendars`. It proceeds only while that, its machine\
            \ and its resources are open."
        after:
          type: array
          description: "The ids of the operations that it comes after, in place of\
            \ the listed one. The last listed operation must come after all others."
          items:
            type: string
        transferQuantity:
          type: number
          format: double
          description: The next operation may start once so many pieces are done.
            Both need a `durationPerUnit`.
        waitAfter:
          type: number
          format: double
          description: "The least elapsed time from its end, or that of a batch, to\
            \ the next operation's start. Default 0."
          minimum: 0
        maxWaitAfter:
          type: number
          format: double
          description: The most elapsed time from its end to the next operation's
            start.
          minimum: 0
        plannedUnit:
          type: integer
          format: int32
          description: "Its unit of the machine in today's plan, from 1. Without it,\
            \ any unit counts as planned."
        plannedAlternative:
          type: string
          description: "The id of its alternative in today's plan. Without it, any\
            \ on the planned machine counts as planned."
        actualStart:
          type: number
          format: double
          description: "When it began. Without `actualEnd` it is under way, and goes\
            \ on at `now` with no setup. It may lie before 0."
        actualStartAt:
          type: string
          description: '`actualStart` as a date-time.'
        actualEnd:
          type: number
          format: double
          description: When it was done. Its row repeats the facts.
        actualEndAt:
          type: string
          description: '`actualEnd` as a date-time.'
        remaining:
          type: number
          format: double
          description: "The working time that work under way still needs. Default:\
            \ it has run as planned since its `actualStart`."
          minimum: 0
    ShopOrder:
      type: object
      description: A route of operations. Its target applies to the last of them.
      properties:
        id:
          type: string
          description: Unique among the orders.
          maxLength: 200
        operations:
          type: array
          description: "They run in this sequence, unless they say otherwise in `after`;\
            \ at least one."
          items:
            $ref: "#/components/schemas/ShopOperation"
        release:
          type: number
          format: double
          description: "Hard limit: it starts no sooner."
        releaseAt:
          type: string
          description: '`release` as a date-time.'
        deadline:
          type: number
          format: double
          description: "Hard limit: it ends no later."
        deadlineAt:
          type: string
          description: '`deadline` as a date-time.'
        due:
          type: number
          format: double
          description: The last moment that is not late. It may be negative. The other
            target fields need it.
        dueAt:
          type: string
          description: '`due` as a date-time.'
        dueFrom:
          type: number
          format: double
          description: The first moment that is not early. Default `due`.
        dueFromAt:
          type: string
          description: '`dueFrom` as a date-time.'
        dueOn:
          type: string
          description: The moment of the work that the target is about. Default `END`.
          enum:
          - START
          - END
        earliness:
          $ref: "#/components/schemas/CostFunction"
          description: The cost of the time before `dueFrom`. Default none.
        tardiness:
          $ref: "#/components/schemas/CostFunction"
          description: The cost of the time after `due`. Default rate 1.
        baseCost:
          type: number
          format: double
          description: "The penalty inside the window, to which the costs are added.\
            \ Default 0."
          minimum: 0
        quantity:
          type: number
          format: double
          description: "How many pieces it has, for each `durationPerUnit`. Default\
            \ 1."
        flowRate:
          type: number
          format: double
          description: What each unit of time from its first start to its last end
            costs. Default 0.
          minimum: 0
      required:
      - id
      - operations
    ShopPrecedence:
      type: object
      description: "Ties an event of one operation to an event of another: `lag` ≤\
        \ the second − the first ≤ `maxLag`, in elapsed time."
      properties:
        before:
          $ref: "#/components/schemas/OperationRef"
          description: "The first. With no `operation`, the order's last."
        after:
          $ref: "#/components/schemas/OperationRef"
          description: "The second. With no `operation`, the order's first."
        lag:
          type: number
          format: double
          description: The least time from the first event to the second. It may be
            negative. Default 0.
        type:
          type: string
          description: Which event of the first is tied to which of the second. Default
            `FINISH_START`.
          enum:
          - FINISH_START
          - START_START
          - FINISH_FINISH
          - START_FINISH
        maxLag:
          type: number
          format: double
          description: "The most time from the first event to the second. Default:\
            \ no limit."
      required:
      - after
      - before
    ShopSetup:
      type: object
      description: The machine's working time between operations of two families.
      properties:
        from:
          type: string
          description: The family of the operation before.
        to:
          type: string
          description: The family of the operation after.
        duration:
          type: number
          format: double
          description: How long it takes.
          minimum: 0
      required:
      - duration
      - from
      - to
    SolveOptionsShopMethod:
      type: object
      description: How to solve the request.
      properties:
        timeLimitSeconds:
          type: number
          format: double
          description: "Wall time of the solve, which ends sooner once the optimum\
            \ is proved. At most 60 for `solve`. Default 10."
          exclusiveMinimum: 0
          maximum: 86400
        method:
          type: string
          description: Forces one method; a 422 gives the reason if it cannot take
            the request. Default `AUTO`.
          enum:
          - AUTO
          - BRANCH_AND_BOUND
          - LOCAL_SEARCH
          - GEOMETRIC_DP
          - CP_SAT
        threads:
          type: integer
          format: int32
          description: "The most threads to use. Default: as many as the service grants."
          minimum: 1
        seed:
          type: integer
          format: int64
          description: The seed of every random choice. Default 0.
        workLimit:
          type: integer
          format: int64
          description: "The most search steps (moves, nodes). With one thread and\
            \ a work limit that ends the search, the schedule repeats exactly."
          minimum: 1
        callbackUrl:
          type: string
          description: "Jobs only: gets the job by POST when it ends. Its host must\
            \ be on the operator's allow list."
    StockLevel:
      type: object
      description: The stock from a moment on.
      properties:
        time:
          type: number
          format: double
          description: The moment.
        timeAt:
          type: string
          description: "`time` as a date and time, with a `timeline`."
        amount:
          type: number
          format: double
          description: How much is there once all that happens then is done.
      required:
      - amount
      - time
    StockedMaterial:
      type: object
      description: Something that work uses up or makes. Its stock never falls below
        0.
      properties:
        id:
          type: string
          description: Unique among the materials.
          maxLength: 200
        stock:
          type: number
          format: double
          description: How much is there at time 0. Default 0.
          minimum: 0
        arrivals:
          type: array
          description: Deliveries. What comes at a moment can be used at that moment.
          items:
            $ref: "#/components/schemas/MaterialArrival"
      required:
      - id
    Timeline:
      type: object
      description: "Ties times to dates. With it, each point in time `x` may be sent\
        \ as `xAt` in ISO 8601, and results carry both."
      properties:
        start:
          type: string
          description: "The date and time of time 0, such as `2027-01-04T06:00`. Nothing\
            \ starts before it."
        zone:
          type: string
          description: "The zone of shifts, of results and of date-times without an\
            \ offset: an IANA name such as `Europe/Warsaw`, or a fixed offset such\
            \ as `+01:00`. Default: the offset of `start`, or else UTC with a warning."
        unit:
          type: string
          description: "The unit of all times and durations. It is elapsed time: a\
            \ day is always 24 hours."
          enum:
          - SECONDS
          - MINUTES
          - HOURS
          - DAYS
        workdayHours:
          type: number
          format: double
          description: "With the unit `DAYS`: how many working hours a duration or\
            \ setup of 1 is. Default 24. Lags, points in time and results stay in\
            \ days of 24 hours."
          maximum: 24
        dateOnlyDue:
          type: string
          description: What a due date or deadline without a time of day means. Default
            `START_OF_DAY`.
          enum:
          - START_OF_DAY
          - END_OF_DAY
      required:
      - start
      - unit
    UsageSpan:
      type: object
      description: "A span of constant use. Where all work has the same breaks, it\
        \ may include them."
      properties:
        start:
          type: number
          format: double
          description: When it begins.
        end:
          type: number
          format: double
          description: When it ends.
        startAt:
          type: string
          description: "`start` as a date and time, with a `timeline`."
        endAt:
          type: string
          description: "`end` as a date and time, with a `timeline`."
        amount:
          type: number
          format: double
          description: How much is in use.
      required:
      - amount
      - end
      - start
    QuoteRequest:
      type: object
      description: "A new order, `enquiry`, or several `enquiries`, and the `shop`\
        \ with a `plannedStart` on every operation that has not begun."
      properties:
        shop:
          $ref: "#/components/schemas/JobShopRequest"
        enquiry:
          $ref: "#/components/schemas/ShopOrder"
        mode:
          type: string
          description: "`KEEP_PLAN` (default) moves nothing. `RESEQUENCE` may move\
            \ what is not pinned, but no order ends after the later of its `due` and\
            \ its planned end."
          enum:
          - KEEP_PLAN
          - RESEQUENCE
        options:
          $ref: "#/components/schemas/SolveOptionsShopMethod"
        enquiries:
          type: array
          description: "In place of `enquiry`: a product with its sub-assemblies,\
            \ or lines that ship together. The promise is their last end. The shop's\
            \ `precedences` may link them."
          items:
            $ref: "#/components/schemas/ShopOrder"
        maxMoves:
          type: integer
          format: int32
          description: "With `RESEQUENCE`: the most planned operations that may move.\
            \ Default: no limit."
          minimum: 0
      required:
      - shop
    FileUpload:
      type: object
      description: A form with one file.
      properties:
        file:
          type: string
          format: binary
          description: A file in any of the formats.
      required:
      - file
    Job:
      type: object
      description: An asynchronous solve.
      properties:
        id:
          type: string
          description: Its id.
        problem:
          type: string
          description: "The problem, as in its path."
        state:
          type: string
          description: "`COMPLETED`, `CANCELLED` and `FAILED` are final. A job whose\
            \ replica stops is `QUEUED` again."
          enum:
          - QUEUED
          - RUNNING
          - COMPLETED
          - CANCELLED
          - FAILED
        submittedAt:
          type: string
          format: date-time
          description: When it was accepted.
        startedAt:
          type: string
          format: date-time
          description: When it first ran.
        finishedAt:
          type: string
          format: date-time
          description: When it ended.
        status:
          type: string
          description: The status of the best result so far. Absent before the first.
          enum:
          - OPTIMAL
          - FEASIBLE
          - INFEASIBLE
          - UNKNOWN
        objective:
          type: number
          format: double
          description: The value of the best schedule so far.
        lowerBound:
          type: number
          format: double
          description: It is proved that no schedule has a lower value.
        gap:
          type: number
          format: double
          description: "(objective − lowerBound) / max(abs(objective), 1e-9)."
        resultUrl:
          type: string
          description: The path of the best result so far.
        error:
          type: string
          description: "With `FAILED`: why."
      required:
      - id
      - problem
      - resultUrl
      - state
      - submittedAt
    TableColumn:
      type: object
      description: A column of a sheet.
      properties:
        heading:
          type: string
          description: "Its heading, as the file has it."
        field:
          type: string
          description: The field that it is taken for. Absent if it is ignored.
      required:
      - heading
    TableColumns:
      type: object
      description: "A file's sheets, and the field that each column is taken for."
      properties:
        sheets:
          type: array
          description: A CSV file is one sheet without a name.
          items:
            $ref: "#/components/schemas/TableSheet"
        refusal:
          type: string
          description: Why `convert` would refuse the file for its headings. Absent
            if it would not.
      required:
      - sheets
    TableSheet:
      type: object
      description: A sheet of a file.
      properties:
        name:
          type: string
          description: Its name; empty for a CSV file.
        readAs:
          type: string
          description: "What it is read as, such as `Operations` or `Shifts`. Absent\
            \ if it is not read."
        headerRow:
          type: integer
          format: int32
          description: "The number of the row with its headings, from 1; 0 if it has\
            \ none."
        columns:
          type: array
          description: "Its columns, from the left."
          items:
            $ref: "#/components/schemas/TableColumn"
        rows:
          type: array
          description: "Its first ten rows below the headings, as text."
          items:
            type: array
            items:
              type: string
        fields:
          type: array
          description: The fields that `column` may name for it.
          items:
            type: string
      required:
      - columns
      - fields
      - headerRow
      - name
      - rows
    Bottleneck:
      type: object
      description: "A machine, resource or material that late work waited for."
      properties:
        id:
          type: string
          description: Its id.
        cause:
          type: string
          description: "`MACHINE`, with its setups, `RESOURCE` or `MATERIAL`."
          enum:
          - MACHINE
          - RESOURCE
          - MATERIAL
          - SETUP
          - NON_WORKING
          - LINK
          - PLAN
        delay:
          type: number
          format: double
          description: "How long late work waited for it, added up."
      required:
      - cause
      - delay
      - id
    MovedTask:
      type: object
      description: A planned task that gets another start or mode.
      properties:
        task:
          type: string
          description: The task's id.
        plannedStart:
          type: number
          format: double
          description: Its start in today's plan.
        plannedStartAt:
          type: string
          description: "`plannedStart` as a date and time, with a `timeline`."
        start:
          type: number
          format: double
          description: Its new start.
        startAt:
          type: string
          description: "`start` as a date and time, with a `timeline`."
      required:
      - plannedStart
      - start
      - task
    ProjectResult:
      type: object
      description: "A checked schedule, or why there is none. "
      properties:
        status:
          type: string
          description: "`OPTIMAL` and `INFEASIBLE` are proved. `FEASIBLE`: a better\
            \ schedule may exist. `UNKNOWN`: none was found in time."
          enum:
          - OPTIMAL
          - FEASIBLE
          - INFEASIBLE
          - UNKNOWN
        objective:
          type: number
          format: double
          description: "The value of the schedule, recomputed from it."
        lowerBound:
          type: number
          format: double
          description: It is proved that no schedule has a lower value.
        gap:
          type: number
          format: double
          description: "(objective − lowerBound) / max(abs(objective), 1e-9)."
        method:
          type: string
          description: "What found the schedule, or the proof that there is none."
        solveSeconds:
          type: number
          format: double
          description: How long the solve took.
        timeStep:
          type: number
          format: double
          description: Starts are multiples of it. `status` and `lowerBound` speak
            of such schedules.
        summary:
          $ref: "#/components/schemas/ScheduleSummary"
        makespan:
          type: number
          format: double
          description: The end of the last task.
        makespanAt:
          type: string
          description: "`makespan` as a date and time, with a `timeline`."
        totalPenalty:
          type: number
          format: double
          description: The sum of all penalties.
        costs:
          $ref: "#/components/schemas/ScheduleCosts"
        schedule:
          type: array
          description: "One row per task, in the request's order. Absent if there\
            \ is no schedule."
          items:
            $ref: "#/components/schemas/ScheduledTask"
        moved:
          type: array
          description: "With a plan: the planned tasks that get another start or mode."
          items:
            $ref: "#/components/schemas/MovedTask"
        delays:
          type: array
          description: "For each late task, what it waited for. The latest is first."
          items:
            $ref: "#/components/schemas/TaskDelay"
        bottlenecks:
          type: array
          description: "The resources and materials that late work waited for, the\
            \ worst first."
          items:
            $ref: "#/components/schemas/Bottleneck"
        width:
          type: integer
          format: int32
          description: The most tasks that no precedence puts in sequence.
        chains:
          type: array
          description: The fewest chains of task ids that cover all tasks. In a chain
            each task must precede the next.
          items:
            type: array
            items:
              type: string
        resources:
          type: array
          description: Each resource's usage over time.
          items:
            $ref: "#/components/schemas/ResourceUsage"
        materials:
          type: array
          description: "With materials: the stock of each over time."
          items:
            $ref: "#/components/schemas/MaterialStock"
        conflict:
          type: array
          description: "With `INFEASIBLE`: a small set of the request's constraints\
            \ that cannot all hold."
          items:
            $ref: "#/components/schemas/Remark"
        warnings:
          type: array
          description: What was rounded or assumed.
          items:
            $ref: "#/components/schemas/Remark"
      required:
      - chains
      - method
      - solveSeconds
      - status
      - warnings
      - width
    ScheduledTask:
      type: object
      description: When a task runs.
      properties:
        task:
          type: string
          description: The task's id.
        name:
          type: string
          description: "Its name, if it has one."
        mode:
          type: string
          description: "With `modes`: the id of the chosen one."
        start:
          type: number
          format: double
          description: When it starts.
        end:
          type: number
          format: double
          description: When it ends.
        startAt:
          type: string
          description: "`start` as a date and time, with a `timeline`."
        endAt:
          type: string
          description: "`end` as a date and time, with a `timeline`."
        earliness:
          type: number
          format: double
          description: "With a target: how long before `dueFrom` it is."
        tardiness:
          type: number
          format: double
          description: "With a target: how long after `due` it is."
        penalty:
          type: number
          format: double
          description: "With a target: the base cost plus the cost of being early\
            \ or late."
        totalSlack:
          type: number
          format: double
          description: "How much later, in elapsed time, it could start without a\
            \ later makespan or a missed limit, with each resource serving its tasks\
            \ in the same order. Absent once it has begun."
        critical:
          type: boolean
          description: Whether `totalSlack` is 0.
      required:
      - end
      - start
      - task
    TaskDelay:
      type: object
      description: "A late task, and what it waited for."
      properties:
        task:
          type: string
          description: The task's id.
        tardiness:
          type: number
          format: double
          description: How late it is.
        waits:
          type: array
          description: "They add up to the time from its release to its end, less\
            \ its work."
          items:
            $ref: "#/components/schemas/TaskWait"
      required:
      - tardiness
      - task
      - waits
    TaskWait:
      type: object
      description: "Time that a task waits, for one cause."
      properties:
        duration:
          type: number
          format: double
          description: "For how long, in elapsed time."
        cause:
          type: string
          description: "`MACHINE`: it does other work, or has no gap that fits. `RESOURCE`,\
            \ `MATERIAL`: too little is there. `SETUP`: its own. `NON_WORKING`: off\
            \ shift, downtime or leave. `LINK`: a precedence, a lag or a wait. `PLAN`:\
            \ it could have run, but a release, a pin, `now` or the schedule's choice\
            \ held it."
          enum:
          - MACHINE
          - RESOURCE
          - MATERIAL
          - SETUP
          - NON_WORKING
          - LINK
          - PLAN
        id:
          type: string
          description: "The id of that machine, resource or material, or of the linked\
            \ order or task."
        behind:
          type: string
          description: "The id of the last task that it waits for, if any."
      required:
      - cause
      - duration
    ProjectLink:
      type: object
      description: "Ties an event of one task to an event of another: `lag` ≤ the\
        \ second − the first ≤ `maxLag`."
      properties:
        before:
          type: string
          description: The id of the first task.
        after:
          type: string
          description: The id of the second task.
        type:
          type: string
          description: Which event of the first is tied to which of the second. Default
            `FINISH_START`.
          enum:
          - FINISH_START
          - START_START
          - FINISH_FINISH
          - START_FINISH
        lag:
          type: number
          format: double
          description: The least time from the first event to the second. It may be
            negative. Default 0.
        maxLag:
          type: number
          format: double
          description: "The most time from the first event to the second. Default:\
            \ no limit."
        elapsed:
          type: boolean
          description: "Whether the lags count round the clock, and not in the project's\
            \ `calendar`. Default false."
      required:
      - after
      - before
    ProjectRequest:
      type: object
      description: "Tasks that share resources, by default to be finished as soon\
        \ as possible. Times are numbers in the caller's unit; nothing starts before\
        \ 0."
      properties:
        resources:
          type: array
          description: "What work holds while it proceeds, such as crews, operators\
            \ and tools."
          items:
            $ref: "#/components/schemas/ProjectResource"
        materials:
          type: array
          description: What work uses up or makes. A budget is a material with no
            arrivals.
          items:
            $ref: "#/components/schemas/StockedMaterial"
        tasks:
          type: array
          description: The tasks; at least one.
          items:
            $ref: "#/components/schemas/ProjectTask"
        links:
          type: array
          description: "Ties between tasks besides their `predecessors`, with types\
            \ and lags."
          items:
            $ref: "#/components/schemas/ProjectLink"
        objective:
          type: string
          description: What to minimise. Default `MAKESPAN`.
          enum:
          - MAX_PENALTY
          - TOTAL_PENALTY
          - TOTAL_COST
          - MAKESPAN
          - MAX_LATENESS
        moveCost:
          $ref: "#/components/schemas/CostOfAMove"
        timeStep:
          type: number
          format: double
          description: "Starts are multiples of it; 0 means continuous time. Default:\
            \ the largest of 1, 0.1, 0.01 and 0.001 that fits every time. If none\
            \ does, then with a `timeline` the largest of a minute, a second and a\
            \ millisecond that does."
          minimum: 0
        placement:
          type: string
          description: "Where work goes that has room to spare. `EARLY` (default)\
            \ starts it as soon as it can. `LATE` starts it as late as it can without\
            \ passing a due date, or the makespan where there is none."
          enum:
          - EARLY
          - LATE
        timeline:
          $ref: "#/components/schemas/Timeline"
        calendar:
          $ref: "#/components/schemas/ShiftCalendar"
          description: "The working time, in which durations and lags count. Needs\
            \ `timeline`. Default: all the time."
        calendars:
          type: array
          description: "Working time that machines, resources and work can name. Needs\
            \ a `timeline`."
          items:
            $ref: "#/components/schemas/ShiftCalendar"
        options:
          $ref: "#/components/schemas/SolveOptionsProjectMethod"
        warnings:
          type: array
          description: What was assumed or ignored when a table became this request.
            The result repeats them; they change nothing else.
          items:
            $ref: "#/components/schemas/Remark"
        now:
          type: number
          format: double
          description: Nothing that has not begun starts before it. Default 0.
        nowAt:
          type: string
          description: '`now` as a date-time.'
        frozenUntil:
          type: number
          format: double
          description: "Work that is planned to start before it stays, as if pinned.\
            \ Where that has become impossible it moves, with a warning."
        frozenUntilAt:
          type: string
          description: '`frozenUntil` as a date-time.'
      required:
      - tasks
    ProjectTask:
      type: object
      description: Work that proceeds while its calendar and its resources are open.
      properties:
        id:
          type: string
          description: Unique among the tasks.
          maxLength: 200
        name:
          type: string
          description: What people call it. Its row repeats this.
        duration:
          type: number
          format: double
          description: "How much working time it takes. With 0 it is a milestone,\
            \ and holds no resource. Required without `modes`."
          minimum: 0
        modes:
          type: array
          description: "In place of `duration`: one of them is chosen."
          items:
            $ref: "#/components/schemas/TaskMode"
        demands:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "How much it holds of each resource while it proceeds, by the\
            \ resource's id."
        consumes:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "How much it takes of each material at its start, by the material's\
            \ id."
        produces:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "How much it gives of each material at its end, by the material's\
            \ id."
        predecessors:
          type: array
          description: The ids of the tasks that must end before it starts.
          items:
            type: string
        calendar:
          type: string
          description: "An id in `calendars`, in place of the project's calendar."
        elapsed:
          type: boolean
          description: "Whether it goes on round the clock, as curing does. Default\
            \ false."
        pausable:
          type: boolean
          description: Whether it may stop over a break and resume. Default true.
        release:
          type: number
          format: double
          description: "Hard limit: it starts no sooner."
        releaseAt:
          type: string
          description: '`release` as a date-time.'
        deadline:
          type: number
          format: double
          description: "Hard limit: it ends no later."
        deadlineAt:
          type: string
          description: '`deadline` as a date-time.'
        due:
          type: number
          format: double
          description: The last moment that is not late. It may be negative. The other
            target fields need it.
        dueAt:
          type: string
          description: '`due` as a date-time.'
        dueFrom:
          type: number
          format: double
          description: The first moment that is not early. Default `due`.
        dueFromAt:
          type: string
          description: '`dueFrom` as a date-time.'
        dueOn:
          type: string
          description: The moment of the work that the target is about. Default `END`.
          enum:
          - START
          - END
        earliness:
          $ref: "#/components/schemas/CostFunction"
          description: The cost of the time before `dueFrom`. Default none.
        tardiness:
          $ref: "#/components/schemas/CostFunction"
          description: The cost of the time after `due`. Default rate 1.
        baseCost:
          type: number
          format: double
          description: "The penalty inside the window, to which the costs are added.\
            \ Default 0."
          minimum: 0
        plannedStart:
          type: number
          format: double
          description: "Its start in today's plan, which it keeps unless a move pays."
        plannedStartAt:
          type: string
          description: '`plannedStart` as a date and time.'
        plannedMode:
          type: string
          description: "The id of its mode in today's plan. Without it, any mode counts\
            \ as planned."
        pinned:
          type: boolean
          description: "Hard limit: it keeps its `plannedStart` and `plannedMode`.\
            \ Default: false."
        actualStart:
          type: number
          format: double
          description: "When it began. Without `actualEnd` it is under way, and goes\
            \ on at `now` with no setup. It may lie before 0."
        actualStartAt:
          type: string
          description: '`actualStart` as a date-time.'
        actualEnd:
          type: number
          format: double
          description: When it was done. Its row repeats the facts.
        actualEndAt:
          type: string
          description: '`actualEnd` as a date-time.'
        remaining:
          type: number
          format: double
          description: "The working time that work under way still needs. Default:\
            \ it has run as planned since its `actualStart`."
          minimum: 0
      required:
      - id
    SolveOptionsProjectMethod:
      type: object
      description: How to solve the request.
      properties:
        timeLimitSeconds:
          type: number
          format: double
          description: "Wall time of the solve, which ends sooner once the optimum\
            \ is proved. At most 60 for `solve`. Default 10."
          exclusiveMinimum: 0
          maximum: 86400
        method:
          type: string
          description: Forces one method; a 422 gives the reason if it cannot take
            the request. Default `AUTO`.
          enum:
          - AUTO
          - GEOMETRIC_DP
          - LOCAL_SEARCH
          - CP_SAT
        threads:
          type: integer
          format: int32
          description: "The most threads to use. Default: as many as the service grants."
          minimum: 1
        seed:
          type: integer
          format: int64
          description: The seed of every random choice. Default 0.
        workLimit:
          type: integer
          format: int64
          description: "The most search steps (moves, nodes). With one thread and\
            \ a work limit that ends the search, the schedule repeats exactly."
          minimum: 1
        callbackUrl:
          type: string
          description: "Jobs only: gets the job by POST when it ends. Its host must\
            \ be on the operator's allow list."
    TaskMode:
      type: object
      description: One way to do the task.
      properties:
        id:
          type: string
          description: "Unique in its task. Default: its position, `1`, `2` and so\
            \ on."
          maxLength: 200
        duration:
          type: number
          format: double
          description: How much working time it takes.
          minimum: 0
        demands:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "How much it holds of each resource while it proceeds, by the\
            \ resource's id."
        consumes:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "How much it takes of each material at its start, by the material's\
            \ id."
        produces:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "How much it gives of each material at its end, by the material's\
            \ id."
        cost:
          type: number
          format: double
          description: What it costs to choose it. Default 0.
          minimum: 0
      required:
      - duration
    Verdict:
      type: object
      description: "Whether a schedule can be run, and what it is worth."
      properties:
        feasible:
          type: boolean
          description: Whether it breaks no rule.
        objective:
          type: number
          format: double
          description: Its value. Absent if it is too incomplete to have one.
        violations:
          type: array
          description: Every rule that it breaks.
          items:
            $ref: "#/components/schemas/Violation"
        warnings:
          type: array
          description: What was rounded or assumed.
          items:
            $ref: "#/components/schemas/Remark"
      required:
      - feasible
      - violations
      - warnings
    Violation:
      type: object
      description: "One rule that the schedule breaks, in one place."
      properties:
        rule:
          type: string
          description: "The kind of rule, for programs."
        pointer:
          type: string
          description: "A JSON Pointer into the body: to a row, or into `problem`."
        detail:
          type: string
          description: "What is wrong, in words."
      required:
      - detail
      - pointer
      - rule
    ProjectCheckRequest:
      type: object
      description: "A project, and your own schedule for it."
      properties:
        problem:
          $ref: "#/components/schemas/ProjectRequest"
        schedule:
          type: array
          description: "One row per task, in any order."
          items:
            $ref: "#/components/schemas/TaskRow"
      required:
      - problem
      - schedule
    TaskRow:
      type: object
      description: When a task runs in your schedule.
      properties:
        task:
          type: string
          description: The task's id.
        start:
          type: number
          format: double
          description: When it starts. This or `startAt` is required.
        startAt:
          type: string
          description: '`start` as a date and time.'
        end:
          type: number
          format: double
          description: "When it ends. If given, it must fit the duration."
        endAt:
          type: string
          description: '`end` as a date and time.'
        mode:
          type: string
          description: The id of its mode. Needed if it has several.
        name:
          type: string
          description: "Ignored: it follows from the task and its start."
        earliness:
          type: number
          format: double
          description: "Ignored: it follows from the task and its start."
        tardiness:
          type: number
          format: double
          description: "Ignored: it follows from the task and its start."
        penalty:
          type: number
          format: double
          description: "Ignored: it follows from the task and its start."
        totalSlack:
          type: number
          format: double
          description: "Ignored: it follows from the task and its start."
        critical:
          type: boolean
          description: "Ignored: it follows from the task and its start."
      required:
      - task
    JobShopResult:
      type: object
      description: "A checked schedule, or why there is none."
      properties:
        status:
          type: string
          description: "`OPTIMAL` and `INFEASIBLE` are proved. `FEASIBLE`: a better\
            \ schedule may exist. `UNKNOWN`: none was found in time."
          enum:
          - OPTIMAL
          - FEASIBLE
          - INFEASIBLE
          - UNKNOWN
        objective:
          type: number
          format: double
          description: "The value of the schedule, recomputed from it."
        lowerBound:
          type: number
          format: double
          description: It is proved that no schedule has a lower value.
        gap:
          type: number
          format: double
          description: "(objective − lowerBound) / max(abs(objective), 1e-9)."
        method:
          type: string
          description: "What found the schedule, or the proof that there is none."
        solveSeconds:
          type: number
          format: double
          description: How long the solve took.
        timeStep:
          type: number
          format: double
          description: Starts are multiples of it. `status` and `lowerBound` speak
            of such schedules.
        summary:
          $ref: "#/components/schemas/ScheduleSummary"
        makespan:
          type: number
          format: double
          description: The end of the last operation.
        makespanAt:
          type: string
          description: "With a timeline: `makespan` as a date-time."
        totalPenalty:
          type: number
          format: double
          description: The sum of all penalties.
        costs:
          $ref: "#/components/schemas/ScheduleCosts"
        schedule:
          type: array
          description: "One row per operation, in the request's order. Absent if there\
            \ is no schedule."
          items:
            $ref: "#/components/schemas/ScheduledOperation"
        moved:
          type: array
          description: "With a plan: the planned operations that get another start\
            \ or machine."
          items:
            $ref: "#/components/schemas/MovedOperation"
        criticalPath:
          type: array
          description: "The operations that set the objective, in their sequence."
          items:
            $ref: "#/components/schemas/OperationRef"
        delays:
          type: array
          description: "For each late order, what it waited for. The latest is first."
          items:
            $ref: "#/components/schemas/OrderDelay"
        bottlenecks:
          type: array
          description: "The machines, resources and materials that late work waited\
            \ for, the worst first."
          items:
            $ref: "#/components/schemas/Bottleneck"
        machines:
          type: array
          description: How busy each machine is.
          items:
            $ref: "#/components/schemas/MachineLoad"
        resources:
          type: array
          description: "With resources: the usage of each over time."
          items:
            $ref: "#/components/schemas/ResourceUsage"
        materials:
          type: array
          description: "With materials: the stock of each over time."
          items:
            $ref: "#/components/schemas/MaterialStock"
        conflict:
          type: array
          description: "With `INFEASIBLE`: a small set of the request's constraints\
            \ that cannot all hold."
          items:
            $ref: "#/components/schemas/Remark"
        warnings:
          type: array
          description: What was rounded or assumed.
          items:
            $ref: "#/components/schemas/Remark"
      required:
      - method
      - solveSeconds
      - status
      - warnings
    MachineLoad:
      type: object
      description: How busy a machine is.
      properties:
        machine:
          type: string
          description: The machine's id.
        busyTime:
          type: number
          format: double
          description: The total duration of its operations.
        setupTime:
          type: number
          format: double
          description: The total duration of its setups.
        workingTime:
          type: number
          format: double
          description: "The time up to the makespan in which it can work, over all\
            \ its units."
        utilisation:
          type: number
          format: double
          description: "Its busy time and setup time as a share of its working time,\
            \ from 0 to 1."
      required:
      - busyTime
      - machine
      - utilisation
    OrderDelay:
      type: object
      description: "A late order, and what it waited for."
      properties:
        order:
          type: string
          description: The order's id.
        tardiness:
          type: number
          format: double
          description: "How late it is, over all its targets."
        waits:
          type: array
          description: "They add up to the time from its release to its end, less\
            \ the time in which it is worked on."
          items:
            $ref: "#/components/schemas/OperationWait"
      required:
      - order
      - tardiness
      - waits
    GivenOperation:
      type: object
      description: When and where the caller runs an operation.
      properties:
        order:
          type: string
          description: The id of its order.
        operation:
          type: string
          description: Its id in that order. Needed if the order has several.
        machine:
          type: string
          description: The id of its machine. Needed if it has a choice.
        alternative:
          type: string
          description: The id of its alternative. Needed if two share its machine.
        unit:
          type: integer
          format: int32
          description: "Its unit of the machine, from 1. Default: one that is free."
        start:
          type: number
          format: double
          description: When it starts. This or `startAt` is required.
        startAt:
          type: string
          description: '`start` as a date-time.'
        end:
          type: number
          format: double
          description: "When it ends. If given, it must follow from the start."
        endAt:
          type: string
          description: '`end` as a date-time.'
        setupStart:
          type: number
          format: double
          description: "Ignored: it follows from the starts."
        setupStartAt:
          type: string
          description: "Ignored: it follows from the starts."
        pieces:
          type: array
          description: "Ignored: it follows from the starts."
          items:
            $ref: "#/components/schemas/GivenPiece"
        earliness:
          type: number
          format: double
          description: "Ignored: it follows from the starts."
        tardiness:
          type: number
          format: double
          description: "Ignored: it follows from the starts."
        penalty:
          type: number
          format: double
          description: "Ignored: it follows from the starts."
      required:
      - order
    GivenPiece:
      type: object
      description: "A span of uninterrupted work, as a result gave it."
      properties:
        start:
          type: number
          format: double
          description: When it starts.
        end:
          type: number
          format: double
          description: When it ends.
        startAt:
          type: string
          description: '`start` as a date.'
        endAt:
          type: string
          description: '`end` as a date.'
    JobShopCheck:
      type: object
      description: "A job shop, and the caller's own schedule for it."
      properties:
        problem:
          $ref: "#/components/schemas/JobShopRequest"
        schedule:
          type: array
          description: "One row per operation, in any sequence."
          items:
            $ref: "#/components/schemas/GivenOperation"
      required:
      - problem
      - schedule
    AssignedParameters:
      type: object
      description: "The values that the rule uses, each the smallest among equal optima."
      properties:
        dueDate:
          type: number
          format: double
          description: "d, the common due date."
        dueDateAt:
          type: string
          format: date-time
          description: "`dueDate` as a date, with a `timeline`."
        slack:
          type: number
          format: double
          description: "q, added to every quote. Only `max-deviation` can make it\
            \ negative."
        multiplier:
          type: number
          format: double
          description: "k, the multiple of the work."
        exponent:
          type: number
          format: double
          description: "c, the power of the duration."
    DueDateResult:
      type: object
      description: "The assigned due dates, with the checked schedule that goes with\
        \ them."
      properties:
        status:
          type: string
          description: "`OPTIMAL` and `INFEASIBLE` are proved. `FEASIBLE`: a better\
            \ schedule may exist. `UNKNOWN`: none was found in time."
          enum:
          - OPTIMAL
          - FEASIBLE
          - INFEASIBLE
          - UNKNOWN
        objective:
          type: number
          format: double
          description: "The value of the schedule, recomputed from it."
        lowerBound:
          type: number
          format: double
          description: It is proved that no schedule has a lower value.
        gap:
          type: number
          format: double
          description: "(objective − lowerBound) / max(abs(objective), 1e-9)."
        method:
          type: string
          description: "What found the schedule, or the proof that there is none."
        solveSeconds:
          type: number
          format: double
          description: How long the solve took.
        notation:
          type: string
          description: The problem in three-field notation.
        explanation:
          type: string
          description: Why the result is or is not proved optimal.
        parameters:
          $ref: "#/components/schemas/AssignedParameters"
        schedule:
          type: array
          description: "One row per order, by start time."
          items:
            $ref: "#/components/schemas/ScheduledOrder"
        frontier:
          type: array
          description: "For `on-time`: every undominated choice of slack and earliness,\
            \ by rising slack."
          items:
            $ref: "#/components/schemas/SlackChoice"
        warnings:
          type: array
          description: What was rounded or assumed.
          items:
            $ref: "#/components/schemas/Remark"
      required:
      - explanation
      - method
      - notation
      - parameters
      - schedule
      - solveSeconds
      - status
      - warnings
    ScheduledOrder:
      type: object
      description: "When an order runs, and the date that it is quoted."
      properties:
        order:
          type: string
          description: The order's id.
        start:
          type: number
          format: double
          description: When it starts.
        end:
          type: number
          format: double
          description: When it ends.
        due:
          type: number
          format: double
          description: Its due date.
        startAt:
          type: string
          format: date-time
          description: "`start` as a date, with a `timeline`."
        endAt:
          type: string
          format: date-time
          description: "`end` as a date, with a `timeline`."
        dueAt:
          type: string
          format: date-time
          description: "`due` as a date, with a `timeline`."
        earliness:
          type: number
          format: double
          description: How long before that it ends.
        tardiness:
          type: number
          format: double
          description: How long after that it ends.
        pieces:
          type: array
          description: "For `max-tardiness`: the spans in which it is worked on."
          items:
            $ref: "#/components/schemas/Piece"
      required:
      - due
      - earliness
      - end
      - order
      - start
      - tardiness
    SlackChoice:
      type: object
      description: "A slack, and the least earliness that it allows."
      properties:
        slack:
          type: number
          format: double
          description: q.
        earliness:
          type: number
          format: double
          description: "F, the weighted earliness."
      required:
      - earliness
      - slack
    SolveOptionsDueDateMethod:
      type: object
      description: How to solve the request.
      properties:
        timeLimitSeconds:
          type: number
          format: double
          description: "Wall time of the solve, which ends sooner once the optimum\
            \ is proved. At most 60 for `solve`. Default 10."
          exclusiveMinimum: 0
          maximum: 86400
        method:
          type: string
          description: Forces one method; a 422 gives the reason if it cannot take
            the request. Default `AUTO`.
          enum:
          - AUTO
          - HEURISTIC
        threads:
          type: integer
          format: int32
          description: "The most threads to use. Default: as many as the service grants."
          minimum: 1
        seed:
          type: integer
          format: int64
          description: The seed of every random choice. Default 0.
        workLimit:
          type: integer
          format: int64
          description: "The most search steps (moves, nodes). With one thread and\
            \ a work limit that ends the search, the schedule repeats exactly."
          minimum: 1
        callbackUrl:
          type: string
          description: "Jobs only: gets the job by POST when it ends. Its host must\
            \ be on the operator's allow list."
    TotalWorkOrder:
      type: object
      description: An order whose quote follows from its work.
      properties:
        id:
          type: string
          description: Unique among the orders.
          maxLength: 200
        duration:
          type: number
          format: double
          description: Its time on the machine; above 0.
        earlinessRate:
          type: number
          format: double
          description: "Its cost per unit of time early. Default: the request's."
          minimum: 0
        tardinessRate:
          type: number
          format: double
          description: "Its cost per unit of time late. Default: the request's."
          minimum: 0
      required:
      - duration
      - id
    TotalWorkRequest:
      type: object
      description: "Finds the multiplier k for due dates kp, and a schedule, with\
        \ the least γk + Σ (αE + βT)."
      properties:
        orders:
          type: array
          description: The orders; at least one.
          items:
            $ref: "#/components/schemas/TotalWorkOrder"
        earlinessRate:
          type: number
          format: double
          description: "α, the cost per unit of time early. Default 1."
          minimum: 0
        tardinessRate:
          type: number
          format: double
          description: "β, the cost per unit of time late. Default 1."
          minimum: 0
        multiplierRate:
          type: number
          format: double
          description: "γ, the cost per unit of the multiplier. Default 0."
          minimum: 0
        timeline:
          $ref: "#/components/schemas/Timeline"
        options:
          $ref: "#/components/schemas/SolveOptionsDueDateMethod"
        warnings:
          type: array
          description: What was assumed or ignored when a table became this request.
            The result repeats them; they change nothing else.
          items:
            $ref: "#/components/schemas/Remark"
      required:
      - orders
    OnTimeOrder:
      type: object
      description: An order that may not be late.
      properties:
        id:
          type: string
          description: Unique among the orders.
          maxLength: 200
        duration:
          type: number
          format: double
          description: Its time on the machine; above 0.
        weight:
          type: number
          format: double
          description: "w, how much its waiting in stock counts. Default 1."
          minimum: 0
      required:
      - duration
      - id
    OnTimeRequest:
      type: object
      description: "Finds the slack q for due dates p + q that nothing misses, with\
        \ the least earlinessCost(F) + slackCost(q). F is Σ wE, or Σ w·exp(ηE) with\
        \ a `growth`."
      properties:
        orders:
          type: array
          description: The orders; at least one.
          items:
            $ref: "#/components/schemas/OnTimeOrder"
        precedences:
          type: array
          description: Which orders must come before which.
          items:
            $ref: "#/components/schemas/OrderPrecedence"
        growth:
          type: number
          format: double
          description: "η, above 0: the cost of waiting in stock grows exponentially.\
            \ Default: it is linear."
        earlinessCost:
          $ref: "#/components/schemas/CostFunction"
          description: The cost of F. Default rate 1.
        slackCost:
          $ref: "#/components/schemas/CostFunction"
          description: The cost of q. Default none.
        timeline:
          $ref: "#/components/schemas/Timeline"
        options:
          $ref: "#/components/schemas/SolveOptionsDueDateMethod"
        warnings:
          type: array
          description: What was assumed or ignored when a table became this request.
            The result repeats them; they change nothing else.
          items:
            $ref: "#/components/schemas/Remark"
      required:
      - orders
    OrderPrecedence:
      type: object
      description: One order must end before another starts.
      properties:
        before:
          type: string
          description: The id of the order that ends first.
        after:
          type: string
          description: The id of the order that starts afterwards.
      required:
      - after
      - before
    InterruptibleOrder:
      type: object
      description: An order that can be put aside and taken up again.
      properties:
        id:
          type: string
          description: Unique among the orders.
          maxLength: 200
        duration:
          type: number
          format: double
          description: Its time on the machine; above 0.
        release:
          type: number
          format: double
          description: It starts no sooner. Default 0.
        releaseAt:
          type: string
          description: "`release` as a date, with a `timeline`."
      required:
      - duration
      - id
    MaxTardinessRequest:
      type: object
      description: Finds the rule's parameters with the least slackCost(q) + multiplierCost(k)
        + exponentCost(c) + α·max T. Work may be interrupted when an order is released.
      properties:
        orders:
          type: array
          description: The orders; at least one.
          items:
            $ref: "#/components/schemas/InterruptibleOrder"
        precedences:
          type: array
          description: Which orders must come before which.
          items:
            $ref: "#/components/schemas/OrderPrecedence"
        rule:
          type: string
          description: "The due date: `SLK` r + p + q, `TWK` kp, `TWK_POWER` kp^c,\
            \ `PPW` kp + q."
          enum:
          - SLK
          - TWK
          - TWK_POWER
          - PPW
        tardinessRate:
          type: number
          format: double
          description: "α, the cost per unit of the worst delay. Default 1."
          minimum: 0
        slackCost:
          $ref: "#/components/schemas/CostFunction"
          description: The convex cost of q. Default none.
        multiplierCost:
          $ref: "#/components/schemas/CostFunction"
          description: The convex cost of k. Default none.
        exponentCost:
          $ref: "#/components/schemas/CostFunction"
          description: The convex cost of c. Default none.
        maxExponent:
          type: number
          format: double
          description: c lies from 1 to this. Default 3.
          minimum: 1
        timeline:
          $ref: "#/components/schemas/Timeline"
        options:
          $ref: "#/components/schemas/SolveOptionsDueDateMethod"
        warnings:
          type: array
          description: What was assumed or ignored when a table became this request.
            The result repeats them; they change nothing else.
          items:
            $ref: "#/components/schemas/Remark"
        fromRelease:
          type: boolean
          description: "Whether `TWK`, `TWK_POWER` and `PPW` count from each order's\
            \ release, as `SLK` always does. Default false: from time 0."
      required:
      - orders
      - rule
    MaxDeviationRequest:
      type: object
      description: "Finds k and q for due dates kp + q, and a sequence without idle\
        \ time, with the least largest distance between an end and its due date."
      properties:
        orders:
          type: array
          description: The orders; at least one.
          items:
            $ref: "#/components/schemas/PlainOrder"
        timeline:
          $ref: "#/components/schemas/Timeline"
        options:
          $ref: "#/components/schemas/SolveOptionsDueDateMethod"
        warnings:
          type: array
          description: What was assumed or ignored when a table became this request.
            The result repeats them; they change nothing else.
          items:
            $ref: "#/components/schemas/Remark"
      required:
      - orders
    PlainOrder:
      type: object
      description: An order that has only its work.
      properties:
        id:
          type: string
          description: Unique among the orders.
          maxLength: 200
        duration:
          type: number
          format: double
          description: Its time on the machine; above 0.
      required:
      - duration
      - id
    CommonDueDateRequest:
      type: object
      description: Finds one due date d and a schedule with the least Σ (αE + βT +
        γd).
      properties:
        orders:
          type: array
          description: The orders; at least one.
          items:
            $ref: "#/components/schemas/CommonOrder"
        precedences:
          type: array
          description: Which orders must come before which.
          items:
            $ref: "#/components/schemas/OrderPrecedence"
        earlinessRate:
          type: number
          format: double
          description: "α, the cost per unit of time early. Default 1."
          minimum: 0
        tardinessRate:
          type: number
          format: double
          description: "β, the cost per unit of time late. Default 1."
          minimum: 0
        dueDateRate:
          type: number
          format: double
          description: "γ, what each order pays per unit of the due date. Default\
            \ 0."
          minimum: 0
        keepSequence:
          type: boolean
          description: Run the orders as they are listed. Default false.
        dueDate:
          type: number
          format: double
          description: "Fixes the due date, so that only the schedule is chosen."
          minimum: 0
        dueDateAt:
          type: string
          description: "`dueDate` as a date, with a `timeline`."
        timeline:
          $ref: "#/components/schemas/Timeline"
        options:
          $ref: "#/components/schemas/SolveOptionsDueDateMethod"
        warnings:
          type: array
          description: What was assumed or ignored when a table became this request.
            The result repeats them; they change nothing else.
          items:
            $ref: "#/components/schemas/Remark"
      required:
      - orders
    CommonOrder:
      type: object
      description: An order that shares the due date.
      properties:
        id:
          type: string
          description: Unique among the orders.
          maxLength: 200
        duration:
          type: number
          format: double
          description: Its time on the machine; above 0.
        release:
          type: number
          format: double
          description: It starts no sooner. Default 0.
        releaseAt:
          type: string
          description: "`release` as a date, with a `timeline`."
        earlinessRate:
          type: number
          format: double
          description: "Its cost per unit of time early. Default: the request's."
          minimum: 0
        tardinessRate:
          type: number
          format: double
          description: "Its cost per unit of time late. Default: the request's."
          minimum: 0
      required:
      - duration
      - id
    JobPage:
      type: object
      description: "A page of jobs, the newest first."
      properties:
        jobs:
          type: array
          description: The jobs.
          items:
            $ref: "#/components/schemas/Job"
        nextCursor:
          type: integer
          format: int64
          description: Pass it as `cursor` to get the next page. Absent on the last.
      required:
      - jobs
    ProblemDetails:
      type: object
      description: "An error, as RFC 9457 problem details."
      properties:
        title:
          type: string
          description: The name of the HTTP status.
        status:
          type: integer
          format: int32
          description: The HTTP status.
        detail:
          type: string
          description: "What went wrong, in short."
        errors:
          type: array
          description: "The faults: up to 100, and then how many more."
          items:
            $ref: "#/components/schemas/Remark"
      required:
      - detail
      - errors
      - status
      - title
  securitySchemes:
    apiKey:
      type: http
      description: A key from the operator. A service without keys needs none.
      scheme: bearer

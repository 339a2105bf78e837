CREATE TABLE accounts (
    id text NOT NULL COLLATE pg_catalog."C",
    name text,
    country text,
    department text,
    owner_id text COLLATE pg_catalog."C"
);
CREATE TABLE allot_formats (
    version bigint NOT NULL
);
CREATE TABLE api_keys (
    hash text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL COLLATE pg_catalog."C",
    role text NOT NULL,
    profile text,
    created_at bigint NOT NULL,
    revoked_at bigint
);
CREATE TABLE clerks (
    id text NOT NULL COLLATE pg_catalog."C",
    record text NOT NULL,
    removed smallint NOT NULL
);
CREATE TABLE events (
    id bigint NOT NULL,
    type text NOT NULL,
    task_id text NOT NULL COLLATE pg_catalog."C",
    clerk_id text COLLATE pg_catalog."C",
    previous_clerk_id text COLLATE pg_catalog."C",
    created_at bigint NOT NULL
);
CREATE TABLE idempotency_keys (
    key text NOT NULL COLLATE pg_catalog."C",
    fingerprint text NOT NULL,
    resolution_id bigint NOT NULL
);
CREATE TABLE memos (
    key text NOT NULL COLLATE pg_catalog."C",
    value text NOT NULL
);
CREATE TABLE outcomes (
    resolution_id bigint NOT NULL,
    clerk_id text NOT NULL COLLATE pg_catalog."C",
    success smallint NOT NULL,
    rating smallint,
    created_at bigint NOT NULL
);
CREATE TABLE policies (
    name text NOT NULL COLLATE pg_catalog."C",
    version bigint NOT NULL,
    strategy text NOT NULL,
    outline text NOT NULL,
    removed smallint NOT NULL,
    created_at bigint NOT NULL
);
CREATE TABLE resolutions (
    id bigint NOT NULL,
    task_id text COLLATE pg_catalog."C",
    clerk_id text COLLATE pg_catalog."C",
    strategy text NOT NULL,
    path text NOT NULL,
    input text NOT NULL,
    explanation text NOT NULL,
    policies text NOT NULL,
    lessons text NOT NULL,
    created_at bigint NOT NULL
);
CREATE TABLE revisions (
    revision bigint NOT NULL,
    stamp bigint NOT NULL,
    last_resolution bigint NOT NULL,
    last_event bigint NOT NULL,
    changes text NOT NULL
);
CREATE TABLE tasks (
    number bigint NOT NULL,
    id text NOT NULL COLLATE pg_catalog."C",
    status text NOT NULL COLLATE pg_catalog."C",
    clerk_id text COLLATE pg_catalog."C",
    facts text NOT NULL,
    input text NOT NULL,
    profile text,
    reassigned smallint NOT NULL,
    declined_by text NOT NULL,
    lapsed_by text NOT NULL,
    offer_expires_at bigint,
    last_resolution bigint NOT NULL,
    last_event bigint NOT NULL,
    created_at bigint NOT NULL,
    updated_at bigint NOT NULL
);
CREATE TABLE webhooks (
    url text NOT NULL COLLATE pg_catalog."C",
    secret text NOT NULL,
    last_event bigint NOT NULL
);
CREATE TABLE workloads (
    clerk_id text NOT NULL COLLATE pg_catalog."C",
    load bigint NOT NULL,
    last_resolution bigint NOT NULL,
    recent text NOT NULL
);
INSERT INTO accounts VALUES ('bare', NULL, NULL, NULL, NULL);
INSERT INTO accounts VALUES ('acme', 'Acme A/S', 'DK', 'Sales', 'ada');
INSERT INTO allot_formats VALUES (1);
INSERT INTO api_keys VALUES ('9270000063e0eeab442022575b62b2b7bdfb57faabb4636e6ca7d9920cc78d90', 'admin', 'admin', NULL, 1798052682842, NULL);
INSERT INTO api_keys VALUES ('6f7ccb6a0a99f188587834d3600fc51ee27454c63570b97a9a3a198dc14f7975', 'router', 'router', 'night', 1798052683553, NULL);
INSERT INTO api_keys VALUES ('ce6007a72ceef5b7de676e2c4de58601ecab8249ae905405806836c3fa0d22b7', 'reader', 'reader', NULL, 1798052684338, NULL);
INSERT INTO api_keys VALUES ('8181f0ba7cb08e79b95890b41a4346ef948efe847e8bcc2953c608f0cb9d048e', 'revoked', 'admin', NULL, 1798052685063, 1798052685756);
INSERT INTO clerks VALUES ('bo', '{"id":"bo","name":"bo","email":null,"available":true,"departments":["Sales"],"countries":[],"languages":["da"],"skills":[],"attributes":[],"capacity":null,"weight":2,"intake":null,"timeZone":"UTC","shifts":[],"absences":[],"deputyId":null}', 0);
INSERT INTO clerks VALUES ('cy', '{"id":"cy","name":"cy","email":null,"available":true,"departments":["Sales"],"countries":[],"languages":["da"],"skills":[],"attributes":[],"capacity":null,"weight":1,"intake":null,"timeZone":"UTC","shifts":[],"absences":[],"deputyId":null}', 0);
INSERT INTO clerks VALUES ('di', '{"id":"di","name":"di","email":null,"available":true,"departments":["Sales"],"countries":["SE"],"languages":[],"skills":[],"attributes":[],"capacity":null,"weight":1,"intake":null,"timeZone":"UTC","shifts":[],"absences":[],"deputyId":null}', 0);
INSERT INTO clerks VALUES ('eve', '{"id":"eve","name":"eve","email":null,"available":true,"departments":["Billing"],"countries":[],"languages":[],"skills":[],"attributes":[],"capacity":1,"weight":1,"intake":null,"timeZone":"UTC","shifts":[],"absences":[],"deputyId":null}', 0);
INSERT INTO clerks VALUES ('fay', '{"id":"fay","name":"fay","email":null,"available":true,"departments":["Legal"],"countries":[],"languages":[],"skills":[],"attributes":[],"capacity":1,"weight":1,"intake":null,"timeZone":"UTC","shifts":[],"absences":[],"deputyId":null}', 0);
INSERT INTO clerks VALUES ('gus', '{"id":"gus","name":"gus","email":null,"available":true,"departments":["Legal"],"countries":[],"languages":[],"skills":[],"attributes":[],"capacity":1,"weight":1,"intake":null,"timeZone":"UTC","shifts":[],"absences":[],"deputyId":null}', 0);
INSERT INTO clerks VALUES ('hal', '{"id":"hal","name":"hal","email":null,"available":true,"departments":["Night"],"countries":[],"languages":[],"skills":[],"attributes":[],"capacity":null,"weight":1,"intake":null,"timeZone":"BST","shifts":[{"days":["MONDAY","TUESDAY"],"from":"14:00","to":"16:00"}],"absences":[{"from":"2026-07-01","to":"2026-07-14"}],"deputyId":null}', 0);
INSERT INTO clerks VALUES ('ivy', '{"id":"ivy","name":"ivy","email":null,"available":true,"departments":["Slow"],"countries":[],"languages":[],"skills":[],"attributes":[],"capacity":null,"weight":1,"intake":{"tasks":1,"perSeconds":3600},"timeZone":"UTC","shifts":[],"absences":[],"deputyId":null}', 0);
INSERT INTO clerks VALUES ('jo', '{"id":"jo","name":"jo","email":null,"available":true,"departments":["Care"],"countries":[],"languages":[],"skills":[],"attributes":[],"capacity":null,"weight":1,"intake":null,"timeZone":"UTC","shifts":[],"absences":[],"deputyId":null}', 0);
INSERT INTO clerks VALUES ('kim', '{"id":"kim","name":"kim","email":null,"available":true,"departments":["Care"],"countries":[],"languages":[],"skills":[],"attributes":[],"capacity":null,"weight":1,"intake":null,"timeZone":"UTC","shifts":[],"absences":[],"deputyId":null}', 0);
INSERT INTO clerks VALUES ('gone', '{"id":"gone","name":"Gone Away","email":null,"available":true,"departments":["Care"],"countries":[],"languages":[],"skills":[],"attributes":[],"capacity":null,"weight":1,"intake":null,"timeZone":"UTC","shifts":[],"absences":[],"deputyId":null}', 1);
INSERT INTO clerks VALUES ('ada', '{"id":"ada","name":"Ada Ø''Neil","email":"ada@example.com","available":true,"departments":["Sales"],"countries":["DK"],"languages":["da","en"],"skills":[{"level":4,"name":"vat"}],"attributes":[{"name":"site","value":"Århus"}],"capacity":null,"weight":3,"intake":null,"timeZone":"UTC","shifts":[],"absences":[],"deputyId":"bo"}', 0);
INSERT INTO events VALUES (1, 'TASK_ASSIGNED', 'done-bo', 'bo', NULL, 1772442008000);
INSERT INTO events VALUES (2, 'TASK_COMPLETED', 'done-bo', 'bo', NULL, 1772442009000);
INSERT INTO events VALUES (3, 'TASK_ASSIGNED', 'done-cy', 'cy', NULL, 1772442010000);
INSERT INTO events VALUES (4, 'TASK_COMPLETED', 'done-cy', 'cy', NULL, 1772442011000);
INSERT INTO events VALUES (5, 'TASK_ASSIGNED', 'done-gone', 'gone', NULL, 1772442012000);
INSERT INTO events VALUES (6, 'TASK_COMPLETED', 'done-gone', 'gone', NULL, 1772442013000);
INSERT INTO events VALUES (7, 'TASK_ASSIGNED', 'orphan', 'gone', NULL, 1772442014000);
INSERT INTO events VALUES (8, 'TASK_QUEUED', 'orphan', NULL, 'gone', 1772442015000);
INSERT INTO events VALUES (9, 'TASK_ASSIGNED', 'cancelled', 'ada', NULL, 1772442016000);
INSERT INTO events VALUES (10, 'TASK_CANCELLED', 'cancelled', 'ada', NULL, 1772442017000);
INSERT INTO events VALUES (11, 'TASK_ASSIGNED', 'intake', 'ivy', NULL, 1772442018000);
INSERT INTO events VALUES (12, 'TASK_ASSIGNED', 'busy', 'eve', NULL, 1772442019000);
INSERT INTO events VALUES (13, 'TASK_QUEUED', 'waits-sticky', NULL, NULL, 1772442020000);
INSERT INTO events VALUES (14, 'TASK_QUEUED', 'waits-rules', NULL, NULL, 1772442021000);
INSERT INTO events VALUES (15, 'TASK_QUEUED', 'waits-policy', NULL, NULL, 1772442022000);
INSERT INTO events VALUES (16, 'TASK_QUEUED', 'waits-reassigned', NULL, NULL, 1772442023000);
INSERT INTO events VALUES (17, 'TASK_QUEUED', 'waits-reassigned', NULL, NULL, 1772442024000);
INSERT INTO events VALUES (18, 'TASK_ASSIGNED', 'chat', 'jo', NULL, 1772442025000);
INSERT INTO events VALUES (19, 'TASK_ASSIGNED', '01a2a44a-a922-71f2-bb60-f36def4af508', 'ada', NULL, 1772442029000);
INSERT INTO events VALUES (20, 'TASK_ASSIGNED', 'keyed', 'bo', NULL, 1772442030000);
INSERT INTO events VALUES (21, 'TASK_ASSIGNED', 'full', 'ada', NULL, 1772442031000);
INSERT INTO events VALUES (22, 'TASK_ASSIGNED', 'moved', 'ada', NULL, 1772442032000);
INSERT INTO events VALUES (23, 'TASK_QUEUED', 'waits', NULL, NULL, 1772442033000);
INSERT INTO events VALUES (24, 'TASK_ASSIGNED', 'moved', 'di', 'ada', 1772442034000);
INSERT INTO events VALUES (25, 'TASK_ASSIGNED', 'batch-1', 'cy', NULL, 1772442035000);
INSERT INTO events VALUES (26, 'TASK_ASSIGNED', 'batch-2', 'bo', NULL, 1772442035000);
INSERT INTO events VALUES (27, 'TASK_ASSIGNED', 'learnt', 'di', NULL, 1772442053000);
INSERT INTO events VALUES (28, 'TASK_OFFERED', 'lapsed', 'fay', NULL, 1772442059000);
INSERT INTO events VALUES (29, 'OFFER_EXPIRED', 'lapsed', 'fay', NULL, 1772442659000);
INSERT INTO events VALUES (30, 'TASK_OFFERED', 'lapsed', 'gus', NULL, 1772442659000);
INSERT INTO events VALUES (31, 'TASK_OFFERED', 'declined', 'fay', NULL, 1772442660000);
INSERT INTO events VALUES (32, 'TASK_DECLINED', 'declined', 'fay', NULL, 1772442661000);
INSERT INTO events VALUES (33, 'TASK_QUEUED', 'declined', NULL, NULL, 1772442661000);
INSERT INTO events VALUES (34, 'TASK_OFFERED', 'offered', 'fay', NULL, 1772442662000);
INSERT INTO events VALUES (35, 'TASK_OFFERED', 'accepted', 'kim', NULL, 1772442663000);
INSERT INTO events VALUES (36, 'TASK_ASSIGNED', 'accepted', 'kim', NULL, 1772442664000);
INSERT INTO idempotency_keys VALUES ('bare', '0Sq4DHqjbIfSivGk4Of37ZQ9duRRpw3Tq2sR-j2MIYo', 16);
INSERT INTO idempotency_keys VALUES ('empty', 'g2rQZe8vWvrX6_OGPT68oRqiFP-Elb82eMdLdy0MpLI', 17);
INSERT INTO idempotency_keys VALUES ('rules', '2h3OLy5HSzAaP0dGOElUNL1bhxSolUHl4lDyJZmEXjU', 18);
INSERT INTO idempotency_keys VALUES ('no-id', 'R8bDl3adgfkGw-B5k5yh95Ashl0Rzj_gar53PXzena0', 19);
INSERT INTO idempotency_keys VALUES ('with-id', 'X7fz7p6HemK3WU9MTcarf-oRzU7S3gKeB-Z3UoUEBDM', 20);
INSERT INTO memos VALUES ('sticky:mail', '"eve"');
INSERT INTO memos VALUES ('sticky:chat', '"jo"');
INSERT INTO memos VALUES ('rotation:roundRobin:#vTc4cdP7NHoIJUa6a6Nrh_WhyQi7JopBwE_aFHTnARU', '"ada"');
INSERT INTO memos VALUES ('rotation:roundRobin:leads', '"bo"');
INSERT INTO memos VALUES ('rotation:roundRobin:#EgGRwOUfqBFd6dYa7TAgk5FWaZmPg8KaZDPe_KK_Sf4', '"cy"');
INSERT INTO memos VALUES ('rotation:weighted:#vTc4cdP7NHoIJUa6a6Nrh_WhyQi7JopBwE_aFHTnARU', '[["ada",-0.2857142857142858],["bo",0.1428571428571428],["cy",-0.42857142857142855],["di",0.5714285714285714]]');
INSERT INTO memos VALUES ('rotation:weighted:shares', '[["ada",-0.14285714285714285],["bo",-0.4285714285714286],["cy",0.2857142857142857],["di",0.2857142857142857]]');
INSERT INTO memos VALUES ('scores:learner', '[["1Bim8aNP0-9RGAx1",-0.7290000000000001],["MNAqAam9AK35wP4N",-0.81],["A4AouoHhWgPcq7U4",0.9]]');
INSERT INTO memos VALUES ('scores:mover', '[["tNXgirDLCkeMsQMN",1]]');
INSERT INTO outcomes VALUES (2, 'bo', 1, 5, 1772442009000);
INSERT INTO outcomes VALUES (3, 'cy', 1, 2, 1772442011000);
INSERT INTO outcomes VALUES (4, 'gone', 1, 4, 1772442013000);
INSERT INTO outcomes VALUES (39, 'ada', 0, NULL, 1772442049000);
INSERT INTO outcomes VALUES (41, 'bo', 0, NULL, 1772442052000);
INSERT INTO outcomes VALUES (42, 'di', 1, NULL, 1772442054000);
INSERT INTO outcomes VALUES (43, 'cy', 1, NULL, 1772442057000);
INSERT INTO policies VALUES ('triage', 1, '{"department":{"department":"Sales"}}', '{"depth":1,"strategies":1,"uses":[]}', 0, 1772442003000);
INSERT INTO policies VALUES ('triage', 2, '{"rules":{"cases":[{"when":{"words":{"allow":["invoice"]}},"then":{"department":{"department":"Billing"}}}],"otherwise":{"department":{"department":"Sales"}}}}', '{"depth":2,"strategies":3,"uses":[]}', 0, 1772442004000);
INSERT INTO policies VALUES ('retired', 1, '{"department":{"department":"Legal"}}', '{"depth":1,"strategies":1,"uses":[]}', 1, 1772442005000);
INSERT INTO resolutions VALUES (1, NULL, 'fay', 'policy', '["policy","department"]', '{"policy":{"name":"retired","orDefault":false}}', '{"summary":"fay is the least loaded of 2 free clerks in department \"Legal\".","steps":[{"path":["policy","department"],"considered":2,"eligible":2,"rejections":[]}]}', '[{"name":"retired","version":1}]', '[]', 1772442006000);
INSERT INTO resolutions VALUES (2, 'done-bo', 'bo', 'clerk', '["clerk"]', '{"clerk":{"id":"bo","deputies":false}}', '{"summary":"bo is the clerk asked for.","steps":[{"path":["clerk"],"considered":1,"eligible":1,"rejections":[]}]}', '[]', '[]', 1772442008000);
INSERT INTO resolutions VALUES (3, 'done-cy', 'cy', 'clerk', '["clerk"]', '{"clerk":{"id":"cy","deputies":false}}', '{"summary":"cy is the clerk asked for.","steps":[{"path":["clerk"],"considered":1,"eligible":1,"rejections":[]}]}', '[]', '[]', 1772442010000);
INSERT INTO resolutions VALUES (4, 'done-gone', 'gone', 'clerk', '["clerk"]', '{"clerk":{"id":"gone","deputies":false}}', '{"summary":"Gone Away is the clerk asked for.","steps":[{"path":["clerk"],"considered":1,"eligible":1,"rejections":[]}]}', '[]', '[]', 1772442012000);
INSERT INTO resolutions VALUES (5, 'orphan', 'gone', 'clerk', '["clerk"]', '{"clerk":{"id":"gone","deputies":false}}', '{"summary":"Gone Away is the clerk asked for.","steps":[{"path":["clerk"],"considered":1,"eligible":1,"rejections":[]}]}', '[]', '[]', 1772442014000);
INSERT INTO resolutions VALUES (6, 'orphan', NULL, 'clerk', '["clerk"]', '{"clerk":{"id":"gone","deputies":false}}', '{"summary":"No one can take it. There is no clerk with the id \"gone\".","steps":[{"path":["clerk"],"considered":0,"eligible":0,"rejections":[]}]}', '[]', '[]', 1772442015000);
INSERT INTO resolutions VALUES (7, 'cancelled', 'ada', 'department', '["department"]', '{"department":{"department":"Sales"}}', '{"summary":"Ada Ø''Neil is the least loaded of 4 free clerks in department \"Sales\".","steps":[{"path":["department"],"considered":4,"eligible":4,"rejections":[]}]}', '[]', '[]', 1772442016000);
INSERT INTO resolutions VALUES (8, 'intake', 'ivy', 'department', '["department"]', '{"department":{"department":"Slow"}}', '{"summary":"ivy is the only free clerk in department \"Slow\".","steps":[{"path":["department"],"considered":1,"eligible":1,"rejections":[]}]}', '[]', '[]', 1772442018000);
INSERT INTO resolutions VALUES (9, 'busy', 'eve', 'sticky', '["sticky","department"]', '{"sticky":{"key":"mail","otherwise":{"department":{"department":"Billing"}}}}', '{"summary":"eve is the only free clerk in department \"Billing\". No one on the roster has the key \"mail\".","steps":[{"path":["sticky"],"considered":0,"eligible":0,"rejections":[]},{"path":["sticky","department"],"considered":1,"eligible":1,"rejections":[]}]}', '[]', '[]', 1772442019000);
INSERT INTO resolutions VALUES (10, 'waits-sticky', NULL, 'sticky', '["sticky"]', '{"sticky":{"key":"mail","otherwise":{"department":{"department":"Billing"}}}}', '{"summary":"No one can take it. eve, the last clerk who got the key \"mail\", is at capacity. The one clerk in department \"Billing\" is at capacity.","steps":[{"path":["sticky"],"considered":1,"eligible":0,"rejections":[{"reason":"AT_CAPACITY","count":1}]},{"path":["sticky","department"],"considered":1,"eligible":0,"rejections":[{"reason":"AT_CAPACITY","count":1}]}]}', '[]', '[]', 1772442020000);
INSERT INTO resolutions VALUES (11, 'waits-rules', NULL, 'rules', '["rules"]', '{"rules":{"cases":[{"when":{"words":{"allow":["invoice"]}},"then":{"department":{"department":"Billing"}}}],"otherwise":{"department":{"department":"Sales"}}}}', '{"summary":"No one can take it. Rule 1 (words) applies. The one clerk in department \"Billing\" is at capacity.","steps":[{"path":["rules","department"],"considered":1,"eligible":0,"rejections":[{"reason":"AT_CAPACITY","count":1}]}]}', '[]', '[]', 1772442021000);
INSERT INTO resolutions VALUES (12, 'waits-policy', NULL, 'policy', '["policy"]', '{"policy":{"name":"triage","orDefault":false}}', '{"summary":"No one can take it. Rule 1 (words) applies. The one clerk in department \"Billing\" is at capacity.","steps":[{"path":["policy","rules","department"],"considered":1,"eligible":0,"rejections":[{"reason":"AT_CAPACITY","count":1}]}]}', '[{"name":"triage","version":2}]', '[]', 1772442022000);
INSERT INTO resolutions VALUES (13, 'waits-reassigned', NULL, 'department', '["department"]', '{"department":{"department":"Billing"}}', '{"summary":"No one can take it. The one clerk in department \"Billing\" is at capacity.","steps":[{"path":["department"],"considered":1,"eligible":0,"rejections":[{"reason":"AT_CAPACITY","count":1}]}]}', '[]', '[]', 1772442023000);
INSERT INTO resolutions VALUES (14, 'waits-reassigned', NULL, 'clerk', '["clerk"]', '{"clerk":{"id":"eve","deputies":false}}', '{"summary":"No one can take it. eve, the clerk asked for, is at capacity.","steps":[{"path":["clerk"],"considered":1,"eligible":0,"rejections":[{"reason":"AT_CAPACITY","count":1}]}]}', '[]', '[]', 1772442024000);
INSERT INTO resolutions VALUES (15, 'chat', 'jo', 'sticky', '["sticky","department"]', '{"sticky":{"key":"chat","otherwise":{"department":{"department":"Care"}}}}', '{"summary":"jo is the least loaded of 2 free clerks in department \"Care\". No one on the roster has the key \"chat\".","steps":[{"path":["sticky"],"considered":0,"eligible":0,"rejections":[]},{"path":["sticky","department"],"considered":2,"eligible":2,"rejections":[]}]}', '[]', '[]', 1772442025000);
INSERT INTO resolutions VALUES (16, NULL, 'di', 'department', '["department"]', '{"department":{"department":"Sales"}}', '{"summary":"di is the least loaded of 4 free clerks in department \"Sales\".","steps":[{"path":["department"],"considered":4,"eligible":4,"rejections":[]}]}', '[]', '[]', 1772442026000);
INSERT INTO resolutions VALUES (17, NULL, 'gus', 'match', '["match"]', '{"match":{}}', '{"summary":"gus is the least loaded of 9 free clerks on the roster.","steps":[{"path":["match"],"considered":11,"eligible":9,"rejections":[{"reason":"AT_CAPACITY","count":1},{"reason":"INTAKE_LIMIT","count":1}]}]}', '[]', '[]', 1772442027000);
INSERT INTO resolutions VALUES (18, NULL, 'bo', 'rules', '["rules","department"]', '{"rules":{"cases":[{"when":{"words":{"allow":["invoice"]}},"then":{"department":{"department":"Billing"}}}],"otherwise":{"department":{"department":"Sales"}}}}', '{"summary":"bo is the least loaded of 4 free clerks in department \"Sales\". No rule applies to this task.","steps":[{"path":["rules","department"],"considered":4,"eligible":4,"rejections":[]}]}', '[]', '[]', 1772442028000);
INSERT INTO resolutions VALUES (19, '01a2a44a-a922-71f2-bb60-f36def4af508', 'ada', 'auto', '["auto","country"]', '{"auto":{"by":"PRIORITY"}}', '{"summary":"Ada Ø''Neil is the only free clerk serving Denmark.","steps":[{"path":["auto","country"],"considered":1,"eligible":1,"rejections":[]}]}', '[]', '[]', 1772442029000);
INSERT INTO resolutions VALUES (20, 'keyed', 'bo', 'satisfaction', '["satisfaction"]', '{"satisfaction":{"minReviews":0,"withinDays":90}}', '{"summary":"bo ranks first by reviews of the last 90 days among 9 free clerks on the roster.","steps":[{"path":["satisfaction"],"considered":11,"eligible":9,"rejections":[{"reason":"AT_CAPACITY","count":1},{"reason":"INTAKE_LIMIT","count":1}]}]}', '[]', '[]', 1772442030000);
INSERT INTO resolutions VALUES (21, 'full', 'ada', 'skills', '["skills"]', '{"skills":{}}', '{"summary":"Ada Ø''Neil is the only free clerk with skill \"vat\" at level 2 or more.","steps":[{"path":["skills"],"considered":1,"eligible":1,"rejections":[]}]}', '[]', '[]', 1772442031000);
INSERT INTO resolutions VALUES (22, 'moved', 'ada', 'clerk', '["clerk"]', '{"clerk":{"id":"ada","deputies":false}}', '{"summary":"Ada Ø''Neil is the clerk asked for.","steps":[{"path":["clerk"],"considered":1,"eligible":1,"rejections":[]}]}', '[]', '[]', 1772442032000);
INSERT INTO resolutions VALUES (23, 'waits', NULL, 'department', '["department"]', '{"department":{"department":"Billing"}}', '{"summary":"No one can take it. The one clerk in department \"Billing\" is at capacity.","steps":[{"path":["department"],"considered":1,"eligible":0,"rejections":[{"reason":"AT_CAPACITY","count":1}]}]}', '[]', '[]', 1772442033000);
INSERT INTO resolutions VALUES (24, 'moved', 'di', 'clerk', '["clerk"]', '{"clerk":{"id":"di","deputies":false}}', '{"summary":"di is the clerk asked for.","steps":[{"path":["clerk"],"considered":1,"eligible":1,"rejections":[]}]}', '[]', '[]', 1772442034000);
INSERT INTO resolutions VALUES (25, 'batch-1', 'cy', 'department', '["department"]', '{"department":{"department":"Sales"}}', '{"summary":"cy is the batch''s choice of 4 free clerks in department \"Sales\".","steps":[{"path":["department"],"considered":4,"eligible":4,"rejections":[]}]}', '[]', '[]', 1772442035000);
INSERT INTO resolutions VALUES (26, 'batch-2', 'bo', 'department', '["department"]', '{"department":{"department":"Sales"}}', '{"summary":"bo is the batch''s choice of 4 free clerks in department \"Sales\".","steps":[{"path":["department"],"considered":4,"eligible":4,"rejections":[]}]}', '[]', '[]', 1772442035000);
INSERT INTO resolutions VALUES (27, NULL, 'ada', 'department', '["department"]', '{"department":{"pick":{"roundRobin":{}},"department":"Sales"}}', '{"summary":"Ada Ø''Neil is the next in turn of 4 free clerks in department \"Sales\".","steps":[{"path":["department"],"considered":4,"eligible":4,"rejections":[]}]}', '[]', '[]', 1772442036000);
INSERT INTO resolutions VALUES (28, NULL, 'ada', 'department', '["department"]', '{"department":{"pick":{"roundRobin":{"rotation":"leads"}},"department":"Sales"}}', '{"summary":"Ada Ø''Neil is the next in turn of 4 free clerks in department \"Sales\".","steps":[{"path":["department"],"considered":4,"eligible":4,"rejections":[]}]}', '[]', '[]', 1772442037000);
INSERT INTO resolutions VALUES (29, NULL, 'bo', 'department', '["department"]', '{"department":{"pick":{"roundRobin":{"rotation":"leads"}},"department":"Sales"}}', '{"summary":"bo is the next in turn of 4 free clerks in department \"Sales\".","steps":[{"path":["department"],"considered":4,"eligible":4,"rejections":[]}]}', '[]', '[]', 1772442038000);
INSERT INTO resolutions VALUES (30, NULL, 'ada', 'department', '["department"]', '{"department":{"where":[{"language":{"in":["da"]}}],"pick":{"roundRobin":{}},"department":"Sales"}}', '{"summary":"Ada Ø''Neil is the next in turn of 3 free clerks in department \"Sales\" who qualify.","steps":[{"path":["department"],"considered":4,"eligible":3,"rejections":[{"reason":"FILTERED","count":1}]}]}', '[]', '[]', 1772442039000);
INSERT INTO resolutions VALUES (31, NULL, 'bo', 'department', '["department"]', '{"department":{"where":[{"language":{"in":["da"]}}],"pick":{"roundRobin":{}},"department":"Sales"}}', '{"summary":"bo is the next in turn of 3 free clerks in department \"Sales\" who qualify.","steps":[{"path":["department"],"considered":4,"eligible":3,"rejections":[{"reason":"FILTERED","count":1}]}]}', '[]', '[]', 1772442040000);
INSERT INTO resolutions VALUES (32, NULL, 'cy', 'department', '["department"]', '{"department":{"where":[{"language":{"in":["da"]}}],"pick":{"roundRobin":{}},"department":"Sales"}}', '{"summary":"cy is the next in turn of 3 free clerks in department \"Sales\" who qualify.","steps":[{"path":["department"],"considered":4,"eligible":3,"rejections":[{"reason":"FILTERED","count":1}]}]}', '[]', '[]', 1772442041000);
INSERT INTO resolutions VALUES (33, NULL, 'ada', 'department', '["department"]', '{"department":{"pick":{"weighted":{}},"department":"Sales"}}', '{"summary":"Ada Ø''Neil is the next by weight of 4 free clerks in department \"Sales\".","steps":[{"path":["department"],"considered":4,"eligible":4,"rejections":[]}]}', '[]', '[]', 1772442042000);
INSERT INTO resolutions VALUES (34, NULL, 'bo', 'department', '["department"]', '{"department":{"pick":{"weighted":{}},"department":"Sales"}}', '{"summary":"bo is the next by weight of 4 free clerks in department \"Sales\".","steps":[{"path":["department"],"considered":4,"eligible":4,"rejections":[]}]}', '[]', '[]', 1772442043000);
INSERT INTO resolutions VALUES (35, NULL, 'cy', 'department', '["department"]', '{"department":{"pick":{"weighted":{}},"department":"Sales"}}', '{"summary":"cy is the next by weight of 4 free clerks in department \"Sales\".","steps":[{"path":["department"],"considered":4,"eligible":4,"rejections":[]}]}', '[]', '[]', 1772442044000);
INSERT INTO resolutions VALUES (36, NULL, 'ada', 'department', '["department"]', '{"department":{"pick":{"weighted":{}},"department":"Sales"}}', '{"summary":"Ada Ø''Neil is the next by weight of 4 free clerks in department \"Sales\".","steps":[{"path":["department"],"considered":4,"eligible":4,"rejections":[]}]}', '[]', '[]', 1772442045000);
INSERT INTO resolutions VALUES (37, NULL, 'ada', 'department', '["department"]', '{"department":{"pick":{"weighted":{"rotation":"shares"}},"department":"Sales"}}', '{"summary":"Ada Ø''Neil is the next by weight of 4 free clerks in department \"Sales\".","steps":[{"path":["department"],"considered":4,"eligible":4,"rejections":[]}]}', '[]', '[]', 1772442046000);
INSERT INTO resolutions VALUES (38, NULL, 'bo', 'department', '["department"]', '{"department":{"pick":{"weighted":{"rotation":"shares"}},"department":"Sales"}}', '{"summary":"bo is the next by weight of 4 free clerks in department \"Sales\".","steps":[{"path":["department"],"considered":4,"eligible":4,"rejections":[]}]}', '[]', '[]', 1772442047000);
INSERT INTO resolutions VALUES (39, NULL, 'ada', 'adaptive', '["adaptive","clerk"]', '{"adaptive":{"name":"learner","strategies":[{"clerk":{"id":"ada","deputies":false}},{"firstOf":{"strategies":[{"department":{"department":"Nobody"}},{"clerk":{"id":"bo","deputies":false}}]}},{"auto":{"by":"PRIORITY"}}],"learning":"DECAY","decay":0.9}}', '{"summary":"Ada Ø''Neil is the clerk asked for.","steps":[{"path":["adaptive","clerk"],"considered":1,"eligible":1,"rejections":[]}]}', '[]', '[{"memo":"scores:learner","used":"1Bim8aNP0-9RGAx1","learning":"DECAY","decay":0.9}]', 1772442048000);
INSERT INTO resolutions VALUES (40, NULL, 'bo', 'adaptive', '["adaptive","firstOf","clerk"]', '{"adaptive":{"name":"learner","strategies":[{"clerk":{"id":"ada","deputies":false}},{"firstOf":{"strategies":[{"department":{"department":"Nobody"}},{"clerk":{"id":"bo","deputies":false}}]}},{"auto":{"by":"PRIORITY"}}],"learning":"DECAY","decay":0.9}}', '{"summary":"bo is the clerk asked for. There is no clerk in department \"Nobody\".","steps":[{"path":["adaptive","firstOf","department"],"considered":0,"eligible":0,"rejections":[]},{"path":["adaptive","firstOf","clerk"],"considered":1,"eligible":1,"rejections":[]}]}', '[]', '[{"memo":"scores:learner","used":"MNAqAam9AK35wP4N","learning":"DECAY","decay":0.9}]', 1772442050000);
INSERT INTO resolutions VALUES (41, NULL, 'bo', 'adaptive', '["adaptive","firstOf","clerk"]', '{"adaptive":{"name":"learner","strategies":[{"clerk":{"id":"ada","deputies":false}},{"firstOf":{"strategies":[{"department":{"department":"Nobody"}},{"clerk":{"id":"bo","deputies":false}}]}},{"auto":{"by":"PRIORITY"}}],"learning":"DECAY","decay":0.9}}', '{"summary":"bo is the clerk asked for. There is no clerk in department \"Nobody\".","steps":[{"path":["adaptive","firstOf","department"],"considered":0,"eligible":0,"rejections":[]},{"path":["adaptive","firstOf","clerk"],"considered":1,"eligible":1,"rejections":[]}]}', '[]', '[{"memo":"scores:learner","used":"MNAqAam9AK35wP4N","learning":"DECAY","decay":0.9}]', 1772442051000);
INSERT INTO resolutions VALUES (42, 'learnt', 'di', 'adaptive', '["adaptive","auto","country"]', '{"adaptive":{"name":"learner","strategies":[{"clerk":{"id":"ada","deputies":false}},{"firstOf":{"strategies":[{"department":{"department":"Nobody"}},{"clerk":{"id":"bo","deputies":false}}]}},{"auto":{"by":"PRIORITY"}}],"learning":"DECAY","decay":0.9}}', '{"summary":"di is the only free clerk serving Sweden.","steps":[{"path":["adaptive","auto","country"],"considered":1,"eligible":1,"rejections":[]}]}', '[]', '[{"memo":"scores:learner","used":"A4AouoHhWgPcq7U4","learning":"DECAY","decay":0.9}]', 1772442053000);
INSERT INTO resolutions VALUES (43, NULL, 'cy', 'adaptive', '["adaptive","clerk"]', '{"adaptive":{"name":"mover","strategies":[{"clerk":{"id":"ada","deputies":false}},{"clerk":{"id":"cy","deputies":false}}],"learning":"MOVE_TO_FRONT","decay":0.9}}', '{"summary":"cy is the clerk asked for. Ada Ø''Neil, the clerk asked for, is unavailable.","steps":[{"path":["adaptive","clerk"],"considered":1,"eligible":0,"rejections":[{"reason":"UNAVAILABLE","count":1}]},{"path":["adaptive","clerk"],"considered":1,"eligible":1,"rejections":[]}]}', '[]', '[{"memo":"scores:mover","used":"tNXgirDLCkeMsQMN","learning":"MOVE_TO_FRONT","decay":0.9}]', 1772442056000);
INSERT INTO resolutions VALUES (44, 'lapsed', 'fay', 'department', '["department"]', '{"department":{"department":"Legal"}}', '{"summary":"fay is the least loaded of 2 free clerks in department \"Legal\".","steps":[{"path":["department"],"considered":2,"eligible":2,"rejections":[]}]}', '[]', '[]', 1772442059000);
INSERT INTO resolutions VALUES (45, 'lapsed', 'gus', 'department', '["department"]', '{"department":{"department":"Legal"}}', '{"summary":"gus is the only free clerk in department \"Legal\".","steps":[{"path":["department"],"considered":2,"eligible":1,"rejections":[{"reason":"DECLINED","count":1}]}]}', '[]', '[]', 1772442659000);
INSERT INTO resolutions VALUES (46, 'declined', 'fay', 'department', '["department"]', '{"department":{"department":"Legal"}}', '{"summary":"fay is the only free clerk in department \"Legal\".","steps":[{"path":["department"],"considered":2,"eligible":1,"rejections":[{"reason":"AT_CAPACITY","count":1}]}]}', '[]', '[]', 1772442660000);
INSERT INTO resolutions VALUES (47, 'declined', NULL, 'department', '["department"]', '{"department":{"department":"Legal"}}', '{"summary":"No one can take it. Of 2 clerks in department \"Legal\", 1 did not accept this task and 1 is at capacity.","steps":[{"path":["department"],"considered":2,"eligible":0,"rejections":[{"reason":"DECLINED","count":1},{"reason":"AT_CAPACITY","count":1}]}]}', '[]', '[]', 1772442661000);
INSERT INTO resolutions VALUES (48, 'offered', 'fay', 'department', '["department"]', '{"department":{"department":"Legal"}}', '{"summary":"fay is the only free clerk in department \"Legal\".","steps":[{"path":["department"],"considered":2,"eligible":1,"rejections":[{"reason":"AT_CAPACITY","count":1}]}]}', '[]', '[]', 1772442662000);
INSERT INTO resolutions VALUES (49, 'accepted', 'kim', 'clerk', '["clerk"]', '{"clerk":{"id":"kim","deputies":false}}', '{"summary":"kim is the clerk asked for.","steps":[{"path":["clerk"],"considered":1,"eligible":1,"rejections":[]}]}', '[]', '[]', 1772442663000);
INSERT INTO revisions VALUES (1, 41500680669092, 0, 0, '{"clerks":["ada","bo","cy","di","eve","fay","gus","hal","ivy","jo","kim","gone"],"workloads":[],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (2, 114277552661232, 0, 0, '{"clerks":[],"workloads":[],"tasks":[],"topics":["account:bare","account:acme"]}');
INSERT INTO revisions VALUES (3, 135396631153694, 0, 0, '{"clerks":[],"workloads":[],"tasks":[],"topics":["policy:triage"]}');
INSERT INTO revisions VALUES (4, 86565305853857, 0, 0, '{"clerks":[],"workloads":[],"tasks":[],"topics":["policy:triage"]}');
INSERT INTO revisions VALUES (5, 111798901954698, 0, 0, '{"clerks":[],"workloads":[],"tasks":[],"topics":["policy:retired"]}');
INSERT INTO revisions VALUES (6, 115730113700335, 1, 0, '{"clerks":[],"workloads":["fay"],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (7, 7425996510170, 1, 0, '{"clerks":[],"workloads":[],"tasks":[],"topics":["policy:retired"]}');
INSERT INTO revisions VALUES (8, 140668073542717, 2, 1, '{"clerks":[],"workloads":["bo"],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (9, 136352473436881, 2, 2, '{"clerks":[],"workloads":["bo"],"tasks":[],"topics":["reviews"]}');
INSERT INTO revisions VALUES (10, 69852815309509, 3, 3, '{"clerks":[],"workloads":["cy"],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (11, 138701889694205, 3, 4, '{"clerks":[],"workloads":["cy"],"tasks":[],"topics":["reviews"]}');
INSERT INTO revisions VALUES (12, 1035577257656, 4, 5, '{"clerks":[],"workloads":["gone"],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (13, 18609662417136, 4, 6, '{"clerks":[],"workloads":["gone"],"tasks":[],"topics":["reviews"]}');
INSERT INTO revisions VALUES (14, 123104164289086, 5, 7, '{"clerks":[],"workloads":["gone"],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (15, 2028125044483, 6, 8, '{"clerks":["gone"],"workloads":["gone"],"tasks":["orphan"],"topics":[]}');
INSERT INTO revisions VALUES (16, 10798658530369, 7, 9, '{"clerks":[],"workloads":["ada"],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (17, 69121714674296, 7, 10, '{"clerks":[],"workloads":["ada"],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (18, 30209223126108, 8, 11, '{"clerks":[],"workloads":["ivy"],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (19, 64070569069920, 9, 12, '{"clerks":[],"workloads":["eve"],"tasks":[],"topics":["memo:sticky:mail"]}');
INSERT INTO revisions VALUES (20, 22746569775507, 10, 13, '{"clerks":[],"workloads":[],"tasks":["waits-sticky"],"topics":[]}');
INSERT INTO revisions VALUES (21, 124289625173549, 11, 14, '{"clerks":[],"workloads":[],"tasks":["waits-rules"],"topics":[]}');
INSERT INTO revisions VALUES (22, 14286458225941, 12, 15, '{"clerks":[],"workloads":[],"tasks":["waits-policy"],"topics":[]}');
INSERT INTO revisions VALUES (23, 60030751185989, 13, 16, '{"clerks":[],"workloads":[],"tasks":["waits-reassigned"],"topics":[]}');
INSERT INTO revisions VALUES (24, 71025538252093, 14, 17, '{"clerks":[],"workloads":[],"tasks":["waits-reassigned"],"topics":[]}');
INSERT INTO revisions VALUES (25, 7199440987380, 15, 18, '{"clerks":[],"workloads":["jo"],"tasks":[],"topics":["memo:sticky:chat"]}');
INSERT INTO revisions VALUES (26, 51530578416731, 16, 18, '{"clerks":[],"workloads":["di"],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (27, 119621077829204, 17, 18, '{"clerks":[],"workloads":["gus"],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (28, 56144282901383, 18, 18, '{"clerks":[],"workloads":["bo"],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (29, 84497321670606, 19, 19, '{"clerks":[],"workloads":["ada"],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (30, 120561727636007, 20, 20, '{"clerks":[],"workloads":["bo"],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (31, 127867469430988, 21, 21, '{"clerks":[],"workloads":["ada"],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (32, 39854955813541, 22, 22, '{"clerks":[],"workloads":["ada"],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (33, 134354088475667, 23, 23, '{"clerks":[],"workloads":[],"tasks":["waits"],"topics":[]}');
INSERT INTO revisions VALUES (34, 46000117745669, 24, 24, '{"clerks":[],"workloads":["ada","di"],"tasks":["moved"],"topics":[]}');
INSERT INTO revisions VALUES (35, 133416532748092, 26, 26, '{"clerks":[],"workloads":["cy","bo"],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (36, 95396605379968, 27, 26, '{"clerks":[],"workloads":["ada"],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (37, 69238229685129, 28, 26, '{"clerks":[],"workloads":["ada"],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (38, 58908271304794, 29, 26, '{"clerks":[],"workloads":["bo"],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (39, 124501481595170, 30, 26, '{"clerks":[],"workloads":["ada"],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (40, 2494040382780, 31, 26, '{"clerks":[],"workloads":["bo"],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (41, 135164782941175, 32, 26, '{"clerks":[],"workloads":["cy"],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (42, 54387128617694, 33, 26, '{"clerks":[],"workloads":["ada"],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (43, 128825399558509, 34, 26, '{"clerks":[],"workloads":["bo"],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (44, 121896897553856, 35, 26, '{"clerks":[],"workloads":["cy"],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (45, 70510664594352, 36, 26, '{"clerks":[],"workloads":["ada"],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (46, 96051272571423, 37, 26, '{"clerks":[],"workloads":["ada"],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (47, 59887842148431, 38, 26, '{"clerks":[],"workloads":["bo"],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (48, 112054809875925, 39, 26, '{"clerks":[],"workloads":["ada"],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (49, 71657693673622, 39, 26, '{"clerks":[],"workloads":[],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (50, 112684927406182, 40, 26, '{"clerks":[],"workloads":["bo"],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (51, 96179314310168, 41, 26, '{"clerks":[],"workloads":["bo"],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (52, 115974673361191, 41, 26, '{"clerks":[],"workloads":[],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (53, 38139224437438, 42, 27, '{"clerks":[],"workloads":["di"],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (54, 77009274277640, 42, 27, '{"clerks":[],"workloads":[],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (55, 107559917127830, 42, 27, '{"clerks":["ada"],"workloads":[],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (56, 86786702748381, 43, 27, '{"clerks":[],"workloads":["cy"],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (57, 92557561303308, 43, 27, '{"clerks":[],"workloads":[],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (58, 108455953562715, 43, 27, '{"clerks":["ada"],"workloads":[],"tasks":[],"topics":[]}');
INSERT INTO revisions VALUES (59, 42679047463753, 44, 28, '{"clerks":[],"workloads":["fay"],"tasks":["lapsed"],"topics":[]}');
INSERT INTO revisions VALUES (60, 17633965556069, 45, 30, '{"clerks":[],"workloads":["fay","gus"],"tasks":["lapsed"],"topics":[]}');
INSERT INTO revisions VALUES (61, 42637115297695, 46, 31, '{"clerks":[],"workloads":["fay"],"tasks":["declined"],"topics":[]}');
INSERT INTO revisions VALUES (62, 135847638948288, 47, 33, '{"clerks":[],"workloads":["fay"],"tasks":["declined"],"topics":[]}');
INSERT INTO revisions VALUES (63, 5035652370724, 48, 34, '{"clerks":[],"workloads":["fay"],"tasks":["offered"],"topics":[]}');
INSERT INTO revisions VALUES (64, 14442139354758, 49, 35, '{"clerks":[],"workloads":["kim"],"tasks":["accepted"],"topics":[]}');
INSERT INTO revisions VALUES (65, 42644289541376, 49, 36, '{"clerks":[],"workloads":[],"tasks":["accepted"],"topics":[]}');
INSERT INTO tasks VALUES (2, 'done-bo', 'COMPLETED', 'bo', '{"title":null,"department":null,"country":null,"language":null,"accountId":null,"skills":[],"attributes":[],"priority":0,"cost":1,"acceptWithinSeconds":null}', '{"clerk":{"id":"bo","deputies":false}}', NULL, 0, '[]', '[]', NULL, 2, 2, 1772442008000, 1772442009000);
INSERT INTO tasks VALUES (3, 'done-cy', 'COMPLETED', 'cy', '{"title":null,"department":null,"country":null,"language":null,"accountId":null,"skills":[],"attributes":[],"priority":0,"cost":1,"acceptWithinSeconds":null}', '{"clerk":{"id":"cy","deputies":false}}', NULL, 0, '[]', '[]', NULL, 3, 4, 1772442010000, 1772442011000);
INSERT INTO tasks VALUES (4, 'done-gone', 'COMPLETED', 'gone', '{"title":null,"department":null,"country":null,"language":null,"accountId":null,"skills":[],"attributes":[],"priority":0,"cost":1,"acceptWithinSeconds":null}', '{"clerk":{"id":"gone","deputies":false}}', NULL, 0, '[]', '[]', NULL, 4, 6, 1772442012000, 1772442013000);
INSERT INTO tasks VALUES (5, 'orphan', 'QUEUED', NULL, '{"title":null,"department":null,"country":null,"language":null,"accountId":null,"skills":[],"attributes":[],"priority":0,"cost":1,"acceptWithinSeconds":null}', '{"clerk":{"id":"gone","deputies":false}}', NULL, 0, '[]', '[]', NULL, 6, 8, 1772442014000, 1772442015000);
INSERT INTO tasks VALUES (7, 'cancelled', 'CANCELLED', 'ada', '{"title":null,"department":null,"country":null,"language":null,"accountId":null,"skills":[],"attributes":[],"priority":0,"cost":1,"acceptWithinSeconds":null}', '{"department":{"department":"Sales"}}', NULL, 0, '[]', '[]', NULL, 7, 10, 1772442016000, 1772442017000);
INSERT INTO tasks VALUES (8, 'intake', 'ASSIGNED', 'ivy', '{"title":null,"department":null,"country":null,"language":null,"accountId":null,"skills":[],"attributes":[],"priority":0,"cost":1,"acceptWithinSeconds":null}', '{"department":{"department":"Slow"}}', NULL, 0, '[]', '[]', NULL, 8, 11, 1772442018000, 1772442018000);
INSERT INTO tasks VALUES (9, 'busy', 'ASSIGNED', 'eve', '{"title":null,"department":null,"country":null,"language":null,"accountId":null,"skills":[],"attributes":[],"priority":0,"cost":1,"acceptWithinSeconds":null}', '{"sticky":{"key":"mail","otherwise":{"department":{"department":"Billing"}}}}', NULL, 0, '[]', '[]', NULL, 9, 12, 1772442019000, 1772442019000);
INSERT INTO tasks VALUES (10, 'waits-sticky', 'QUEUED', NULL, '{"title":null,"department":null,"country":null,"language":null,"accountId":null,"skills":[],"attributes":[],"priority":0,"cost":1,"acceptWithinSeconds":null}', '{"sticky":{"key":"mail","otherwise":{"department":{"department":"Billing"}}}}', NULL, 0, '[]', '[]', NULL, 10, 13, 1772442020000, 1772442020000);
INSERT INTO tasks VALUES (11, 'waits-rules', 'QUEUED', NULL, '{"title":"A lost invoice","department":null,"country":null,"language":null,"accountId":null,"skills":[],"attributes":[],"priority":5,"cost":1,"acceptWithinSeconds":null}', '{"rules":{"cases":[{"when":{"words":{"allow":["invoice"]}},"then":{"department":{"department":"Billing"}}}],"otherwise":{"department":{"department":"Sales"}}}}', NULL, 0, '[]', '[]', NULL, 11, 14, 1772442021000, 1772442021000);
INSERT INTO tasks VALUES (12, 'waits-policy', 'QUEUED', NULL, '{"title":"Another invoice","department":null,"country":null,"language":null,"accountId":null,"skills":[],"attributes":[],"priority":0,"cost":1,"acceptWithinSeconds":null}', '{"policy":{"name":"triage","orDefault":false}}', NULL, 0, '[]', '[]', NULL, 12, 15, 1772442022000, 1772442022000);
INSERT INTO tasks VALUES (13, 'waits-reassigned', 'QUEUED', NULL, '{"title":null,"department":null,"country":null,"language":null,"accountId":null,"skills":[],"attributes":[],"priority":0,"cost":1,"acceptWithinSeconds":null}', '{"clerk":{"id":"eve","deputies":false}}', NULL, 1, '[]', '[]', NULL, 14, 17, 1772442023000, 1772442024000);
INSERT INTO tasks VALUES (15, 'chat', 'ASSIGNED', 'jo', '{"title":null,"department":null,"country":null,"language":null,"accountId":null,"skills":[],"attributes":[],"priority":0,"cost":1,"acceptWithinSeconds":null}', '{"sticky":{"key":"chat","otherwise":{"department":{"department":"Care"}}}}', NULL, 0, '[]', '[]', NULL, 15, 18, 1772442025000, 1772442025000);
INSERT INTO tasks VALUES (19, '01a2a44a-a922-71f2-bb60-f36def4af508', 'ASSIGNED', 'ada', '{"title":"Søren''s €5","department":null,"country":"DK","language":null,"accountId":null,"skills":[],"attributes":[],"priority":0,"cost":1,"acceptWithinSeconds":null}', '{"auto":{"by":"PRIORITY"}}', NULL, 0, '[]', '[]', NULL, 19, 19, 1772442029000, 1772442029000);
INSERT INTO tasks VALUES (20, 'keyed', 'ASSIGNED', 'bo', '{"title":null,"department":null,"country":null,"language":null,"accountId":null,"skills":[],"attributes":[],"priority":1,"cost":1,"acceptWithinSeconds":null}', '{"satisfaction":{"minReviews":0,"withinDays":90}}', NULL, 0, '[]', '[]', NULL, 20, 20, 1772442030000, 1772442030000);
INSERT INTO tasks VALUES (21, 'full', 'ASSIGNED', 'ada', '{"title":"All of it","department":"Sales","country":"DK","language":"da","accountId":"acme","skills":[{"minLevel":2,"name":"vat"}],"attributes":[{"name":"tier","value":"gold"}],"priority":3,"cost":2,"acceptWithinSeconds":null}', '{"skills":{}}', NULL, 0, '[]', '[]', NULL, 21, 21, 1772442031000, 1772442031000);
INSERT INTO tasks VALUES (23, 'waits', 'QUEUED', NULL, '{"title":null,"department":null,"country":null,"language":null,"accountId":null,"skills":[],"attributes":[],"priority":0,"cost":1,"acceptWithinSeconds":null}', '{"department":{"department":"Billing"}}', NULL, 0, '[]', '[]', NULL, 23, 23, 1772442033000, 1772442033000);
INSERT INTO tasks VALUES (22, 'moved', 'ASSIGNED', 'di', '{"title":null,"department":null,"country":null,"language":null,"accountId":null,"skills":[],"attributes":[],"priority":0,"cost":1,"acceptWithinSeconds":null}', '{"clerk":{"id":"di","deputies":false}}', NULL, 1, '[]', '[]', NULL, 24, 24, 1772442032000, 1772442034000);
INSERT INTO tasks VALUES (25, 'batch-1', 'ASSIGNED', 'cy', '{"title":null,"department":null,"country":null,"language":null,"accountId":null,"skills":[],"attributes":[],"priority":0,"cost":1,"acceptWithinSeconds":null}', '{"department":{"department":"Sales"}}', NULL, 0, '[]', '[]', NULL, 25, 25, 1772442035000, 1772442035000);
INSERT INTO tasks VALUES (26, 'batch-2', 'ASSIGNED', 'bo', '{"title":null,"department":null,"country":null,"language":null,"accountId":null,"skills":[],"attributes":[],"priority":0,"cost":1,"acceptWithinSeconds":null}', '{"department":{"department":"Sales"}}', NULL, 0, '[]', '[]', NULL, 26, 26, 1772442035000, 1772442035000);
INSERT INTO tasks VALUES (42, 'learnt', 'ASSIGNED', 'di', '{"title":null,"department":null,"country":"SE","language":null,"accountId":null,"skills":[],"attributes":[],"priority":0,"cost":1,"acceptWithinSeconds":null}', '{"adaptive":{"name":"learner","strategies":[{"clerk":{"id":"ada","deputies":false}},{"firstOf":{"strategies":[{"department":{"department":"Nobody"}},{"clerk":{"id":"bo","deputies":false}}]}},{"auto":{"by":"PRIORITY"}}],"learning":"DECAY","decay":0.9}}', NULL, 0, '[]', '[]', NULL, 42, 27, 1772442053000, 1772442053000);
INSERT INTO tasks VALUES (44, 'lapsed', 'OFFERED', 'gus', '{"title":null,"department":null,"country":null,"language":null,"accountId":null,"skills":[],"attributes":[],"priority":0,"cost":1,"acceptWithinSeconds":600}', '{"department":{"department":"Legal"}}', NULL, 0, '[]', '["fay"]', 1772443259000, 45, 30, 1772442059000, 1772442659000);
INSERT INTO tasks VALUES (46, 'declined', 'QUEUED', NULL, '{"title":null,"department":null,"country":null,"language":null,"accountId":null,"skills":[],"attributes":[],"priority":0,"cost":1,"acceptWithinSeconds":600}', '{"department":{"department":"Legal"}}', NULL, 0, '["fay"]', '[]', NULL, 47, 33, 1772442660000, 1772442661000);
INSERT INTO tasks VALUES (48, 'offered', 'OFFERED', 'fay', '{"title":null,"department":null,"country":null,"language":null,"accountId":null,"skills":[],"attributes":[],"priority":0,"cost":1,"acceptWithinSeconds":3000}', '{"department":{"department":"Legal"}}', NULL, 0, '[]', '[]', 1772445662000, 48, 34, 1772442662000, 1772442662000);
INSERT INTO tasks VALUES (49, 'accepted', 'ASSIGNED', 'kim', '{"title":null,"department":null,"country":null,"language":null,"accountId":null,"skills":[],"attributes":[],"priority":0,"cost":1,"acceptWithinSeconds":60}', '{"clerk":{"id":"kim","deputies":false}}', NULL, 0, '[]', '[]', NULL, 49, 36, 1772442663000, 1772442664000);
INSERT INTO webhooks VALUES ('http://receiver.invalid/events', 'whsec_cbTODzTE38G91qSXez+YCfdWSKIgihfTeXzEXPONjtE=', 10);
INSERT INTO workloads VALUES ('gone', 0, 0, '[]');
INSERT INTO workloads VALUES ('ivy', 1, 8, '[1772442018000]');
INSERT INTO workloads VALUES ('eve', 1, 9, '[]');
INSERT INTO workloads VALUES ('jo', 1, 15, '[]');
INSERT INTO workloads VALUES ('ada', 3, 39, '[]');
INSERT INTO workloads VALUES ('bo', 2, 41, '[]');
INSERT INTO workloads VALUES ('di', 2, 42, '[]');
INSERT INTO workloads VALUES ('cy', 1, 43, '[]');
INSERT INTO workloads VALUES ('gus', 1, 45, '[]');
INSERT INTO workloads VALUES ('fay', 1, 48, '[]');
INSERT INTO workloads VALUES ('kim', 1, 49, '[]');
ALTER TABLE ONLY accounts
    ADD CONSTRAINT accounts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY allot_formats
    ADD CONSTRAINT allot_formats_pkey PRIMARY KEY (version);
ALTER TABLE ONLY api_keys
    ADD CONSTRAINT api_keys_pkey PRIMARY KEY (hash);
ALTER TABLE ONLY clerks
    ADD CONSTRAINT clerks_pkey PRIMARY KEY (id);
ALTER TABLE ONLY events
    ADD CONSTRAINT events_pkey PRIMARY KEY (id);
ALTER TABLE ONLY idempotency_keys
    ADD CONSTRAINT idempotency_keys_pkey PRIMARY KEY (key);
ALTER TABLE ONLY memos
    ADD CONSTRAINT memos_pkey PRIMARY KEY (key);
ALTER TABLE ONLY outcomes
    ADD CONSTRAINT outcomes_pkey PRIMARY KEY (resolution_id);
ALTER TABLE ONLY policies
    ADD CONSTRAINT policies_pkey PRIMARY KEY (name, version);
ALTER TABLE ONLY resolutions
    ADD CONSTRAINT resolutions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY revisions
    ADD CONSTRAINT revisions_pkey PRIMARY KEY (revision);
ALTER TABLE ONLY tasks
    ADD CONSTRAINT tasks_id_key UNIQUE (id);
ALTER TABLE ONLY tasks
    ADD CONSTRAINT tasks_pkey PRIMARY KEY (number);
ALTER TABLE ONLY webhooks
    ADD CONSTRAINT webhooks_pkey PRIMARY KEY (url);
ALTER TABLE ONLY workloads
    ADD CONSTRAINT workloads_pkey PRIMARY KEY (clerk_id);
CREATE INDEX accounts_by_owner ON accounts USING btree (owner_id);
CREATE INDEX idempotency_keys_by_resolution ON idempotency_keys USING btree (resolution_id);
CREATE INDEX resolutions_by_clerk ON resolutions USING btree (((id / 512)), clerk_id, id);
CREATE INDEX resolutions_by_task ON resolutions USING btree (task_id, id);
CREATE INDEX reviews_by_time ON outcomes USING btree (created_at, clerk_id, rating) WHERE (rating IS NOT NULL);
CREATE INDEX tasks_by_clerk ON tasks USING btree (((number / 512)), clerk_id, number);
CREATE INDEX tasks_by_status ON tasks USING btree (status, number);

// What the exports of help desks, trackers and call centres call their columns.
import { phrases } from "../../import/columns/headers";
import { withUnits } from "../../import/records/seconds";
import type { Headers } from "../../import/records/fields";

export const ID: Headers = {
  synonyms: phrases(["task", "ticket", "case", "incident"], ["id", "number"]),
  guesses: [
    ...[
      "issue key",
      "key",
      "issue id",
      "number",
      "case:concept:name",
      "case",
      "ticket",
      "ticket no",
    ],
    ...phrases(["call", "contact", "conversation", "request"], ["id"]),
    ...["nr", "nummer", "numéro", "número", "vorgangsschlüssel", "clé de ticket"],
    ...["clave de incidencia", "chave da item"],
  ],
};

export const CREATED: Headers = {
  synonyms: ["created", "created on", "opened", "opened at"],
  guesses: [
    ...["opening date", "open date", "creation date", "creation time", "create time", "open time"],
    ...[
      "date/time opened",
      "sys_created_on",
      "submitted",
      "submitted at",
      "received",
      "received at",
    ],
    ...["reported", "reported at", "initiation timestamp", "arrival", "arrived at", "started at"],
    ...["erstellt", "erstellt am", "eröffnungsdatum", "date d'ouverture", "création", "créé le"],
    ...["date de création", "fecha de apertura", "fecha de creación", "creada", "creado"],
    ...["data de abertura", "data de criação", "criado", "criado em"],
    ...["time:timestamp", "timestamp", "start timestamp", "complete timestamp", "date time"],
  ],
};

export const CREATED_DATE: Headers = {
  synonyms: ["date created", "opened date", "date opened"],
  guesses: ["call date", "date", "day", "datum", "fecha", "data"],
};

export const CREATED_TIME: Headers = {
  synonyms: ["time created", "opened time", "time opened"],
  guesses: ["arrival time", "arrived", "start time", "time", "uhrzeit", "heure", "hora"],
};

/** Work ends when a ticket is resolved. It is often closed days later, by a timer. */
export const COMPLETED: Headers = {
  guesses: [
    ...["resolved", "solved", "completed", "closed"].flatMap((word) => [
      ...phrases([word], ["", "at", "on", "time", "date"]),
      ...phrases(["date", "date/time"], [word]),
    ]),
    ...["resolution date", "close at", "close time", "closing date", "ended at", "end time"],
    ...["disconnect timestamp", "complete timestamp", "gelöst", "erledigt", "lösungsdatum"],
    ...["geschlossen", "geschlossen am", "date de résolution", "résolu", "date de clôture"],
    ...["fecha de resolución", "fecha de solución", "resuelta", "fecha de cierre"],
    ...["data da solução", "data de solução", "resolvido", "data de fechamento"],
  ],
};

export const DUE: Headers = {
  guesses: [
    ...phrases(["due"], ["", "date", "by", "by time", "on", "time"]),
    ...["sla due", "deadline", "escalation at", "fälligkeitsdatum", "date d'échéance"],
    ...["fecha de vencimiento", "data de vencimento"],
  ],
};

export const HANDLING: Headers = {
  synonyms: ["handle seconds", "handling time seconds", "duration seconds"],
  guesses: withUnits([
    ...phrases(["handling", "handle", "talk", "service"], ["time", "duration"]),
    ...["handling", "talk", "call duration", "agent interaction duration", "duration"],
    ...["bearbeitungszeit", "bearbeitungsdauer", "dauer", "durée", "duración", "duração"],
  ]),
};

/** Logged time is often missing, and time to resolve is often 0 for a ticket that is still open. */
export const LAST_RESORT_HANDLING: readonly string[] = withUnits([
  ...["time spent", "time worked", "work time", "time to resolve", "time to resolution"],
  ...["resolution time", "full resolution time", "resolve time", "time to close", "time tracked"],
  ...["resolution", "calendar duration", "business duration", "lösungszeit"],
]);

export const TITLE: Headers = {
  synonyms: ["subject", "summary"],
  guesses: [
    "short description",
    "titel",
    "betreff",
    "titre",
    "título",
    "resumen",
    "asunto",
    "assunto",
  ],
};

export const PRIORITY: Headers = {
  guesses: ["ticket priority", "priorität", "priorité", "prioridad", "prioridade"],
};

/// <reference types="node" />
import { BigNumber as EthersNumber } from "@ethersproject/bignumber";
import { initializeApp } from "@firebase/app";
import { collection, doc, getFirestore, Timestamp } from "@firebase/firestore";
import { Decimal as PrismaDecimal } from "@prisma/client-runtime-utils";
import * as intl from "@internationalized/date";
import * as joda from "@js-joda/core";
import { PublicKey } from "@solana/web3.js";
import Big from "big.js";
import BigNumber from "bignumber.js";
import BN from "bn.js";
import * as bson from "bson";
import currency from "currency.js";
import dayjs from "dayjs";
import dayjsDuration from "dayjs/plugin/duration.js";
import Decimal from "decimal.js";
import { dinero, USD } from "dinero.js";
import untypedDinero from "dinero1";
import * as effect from "effect";
import * as effect4 from "effect4";
import Fraction from "fraction.js";
import * as immutable from "immutable";
import Long from "long";
import * as luxon from "luxon";
import moment from "moment";
import mongodb from "mongodb";
import mongoose from "mongoose";
import { SemVer } from "semver";
import { Temporal } from "temporal-polyfill";
import * as three from "three";
import { URI } from "vscode-uri";

dayjs.extend(dayjsDuration);

const hex = (n: number, width: number) => n.toString(16).padStart(width, "0");
const day = (n: number) => `2020-01-${String(n).padStart(2, "0")}`;
const Row = immutable.Record({ n: 0 });
class Case extends effect.Data.Class<{ n: number }> {}
class Tagged extends effect.Data.TaggedClass("Tagged")<{ n: number }> {}
class Shaped extends effect.Data.Structural<{ n: number }> {}
class Case4 extends effect4.Data.Class<{ n: number }> {}
class Tagged4 extends effect4.Data.TaggedClass("Tagged")<{ n: number }> {}
// Making a reference opens no connection.
const database = getFirestore(initializeApp({ projectId: "shop" }));
// The types of Dinero.js 1 are a package of their own, which its alias here does not find.
const Dinero = untypedDinero as typeof import("../../node_modules/@types/dinero.js/index");

/**
 * For each type of the table, under "library: symbol", a maker of real values that grow with `n`.
 * A key can go on to name the major version, or the package that the type is imported from.
 * Tests use 9 and 10, whose decimal texts are in the opposite order.
 */
export const samples = {
  "JavaScript: Date": (n: number) => new Date(n * 1000),
  "JavaScript: URL": (n: number) => new URL(`https://shop.test/${n}`),
  "JavaScript: URLSearchParams": (n: number) => new URLSearchParams({ page: `${n}` }),
  "JavaScript: RegExp": (n: number) => new RegExp(`${n}`),
  "JavaScript: Number": (n: number) => new Number(n),
  "JavaScript: String": (n: number) => new String(hex(n, 2)),
  "JavaScript: Boolean": (n: number) => new Boolean(n > 9),
  "JavaScript: Array": (n: number) => [n],
  "JavaScript: ReadonlyArray": (n: number): readonly number[] => [n],
  "JavaScript: Uint8Array": (n: number) => new Uint8Array([n]),
  "Node.js: Buffer": (n: number) => Buffer.from([0x80 + n]),
  "Temporal: Instant": (n: number) => Temporal.Instant.fromEpochMilliseconds(n),
  "Temporal: PlainDate": (n: number) => Temporal.PlainDate.from(day(n)),
  "Temporal: PlainDateTime": (n: number) => Temporal.PlainDateTime.from(day(n)),
  "Temporal: PlainTime": (n: number) => new Temporal.PlainTime(n),
  "Temporal: PlainYearMonth": (n: number) => new Temporal.PlainYearMonth(2020, n),
  "Temporal: ZonedDateTime": (n: number) => Temporal.ZonedDateTime.from(`${day(n)}[UTC]`),
  "Temporal: PlainMonthDay": (n: number) => new Temporal.PlainMonthDay(1, n),
  "Temporal: Duration": (n: number) => Temporal.Duration.from({ hours: n }),
  "Luxon: DateTime": (n: number) => luxon.DateTime.fromMillis(n),
  "Luxon: Duration": (n: number) => luxon.Duration.fromMillis(n),
  // The later interval starts at an earlier time of day, in a zone further west.
  "Luxon: Interval": (n: number) =>
    luxon.Interval.after(luxon.DateTime.fromMillis(n, { zone: `UTC-${n}` }), { hours: 1 }),
  "Day.js: Dayjs": (n: number) => dayjs(n),
  "Day.js: Duration": (n: number) => dayjs.duration(n),
  "Moment: Moment": (n: number) => moment(n),
  "Moment: Duration": (n: number) => moment.duration(n),
  "js-joda: LocalDate": (n: number) => joda.LocalDate.parse(day(n)),
  "js-joda: LocalTime": (n: number) => joda.LocalTime.of(n, 1),
  "js-joda: LocalDateTime": (n: number) => joda.LocalDateTime.of(2020, 1, n),
  "js-joda: Instant": (n: number) => joda.Instant.ofEpochSecond(n),
  "js-joda: ZonedDateTime": (n: number) => joda.ZonedDateTime.parse(`${day(n)}T00:00Z`),
  "js-joda: OffsetDateTime": (n: number) => joda.OffsetDateTime.parse(`${day(n)}T00:00Z`),
  "js-joda: OffsetTime": (n: number) => joda.OffsetTime.of(joda.LocalTime.of(n), joda.ZoneOffset.UTC),
  "js-joda: Year": (n: number) => joda.Year.of(n),
  "js-joda: YearMonth": (n: number) => joda.YearMonth.of(2020, n),
  "js-joda: Duration": (n: number) => joda.Duration.ofSeconds(n),
  "js-joda: Period": (n: number) => joda.Period.ofDays(n),
  // Offsets are ordered from east to west.
  "js-joda: ZoneOffset": (n: number) => joda.ZoneOffset.ofTotalSeconds(100 - n),
  "js-joda: Month": (n: number) => joda.Month.of(n),
  "js-joda: DayOfWeek": (n: number) => joda.DayOfWeek.of(n - 5),
  "@internationalized/date: CalendarDate": (n: number) => intl.parseDate(day(n)),
  "@internationalized/date: CalendarDateTime": (n: number) => intl.parseDateTime(day(n)),
  "@internationalized/date: Time": (n: number) => new intl.Time(n),
  "@internationalized/date: ZonedDateTime": (n: number) => intl.fromAbsolute(n, `Etc/GMT+${n}`),
  "Firestore: Timestamp": (n: number) => new Timestamp(n, 0),
  "decimal.js: Decimal": (n: number) => new Decimal(n),
  "Firestore: DocumentReference": (n: number) => doc(database, `orders/${n}`),
  "Firestore: CollectionReference": (n: number) => collection(database, `orders${n}`),
  "decimal.js: Decimal, from prisma": (n: number) => new PrismaDecimal(n),
  "ethers 5: BigNumber": (n: number) => EthersNumber.from(n),
  "fraction.js: Fraction": (n: number) => new Fraction(n, 2),
  "currency.js: currency": (n: number) => currency(n),
  "Dinero.js: Dinero, version 1": (n: number) => Dinero({ amount: n }),
  "Dinero.js: Dinero, version 2": (n: number) => dinero({ amount: n, currency: USD }),
  "BSON, MongoDB, Mongoose: Binary": (n: number) => new bson.Binary(Uint8Array.of(0x80 + n)),
  "big.js: Big": (n: number) => new Big(n),
  "bignumber.js: BigNumber": (n: number) => new BigNumber(n),
  "bn.js: BN": (n: number) => new BN(n),
  "long, BSON: Long": (n: number) => Long.fromNumber(n),
  "long, BSON: Long, from bson": (n: number) => bson.Long.fromNumber(n),
  "BSON: Decimal128": (n: number) => bson.Decimal128.fromString(`${n}`),
  "three.js: Vector2": (n: number) => new three.Vector2(n),
  "three.js: Vector3": (n: number) => new three.Vector3(n),
  "three.js: Vector4": (n: number) => new three.Vector4(n),
  "BSON, MongoDB, Mongoose: ObjectId": (n: number) => new bson.ObjectId(hex(n, 24)),
  "BSON, MongoDB, Mongoose: ObjectId, from mongodb": (n: number) => new mongodb.ObjectId(hex(n, 24)),
  "BSON, MongoDB, Mongoose: ObjectId, from mongoose": (n: number) => new mongoose.Types.ObjectId(hex(n, 24)),
  "BSON, MongoDB, Mongoose: UUID": (n: number) => new bson.UUID(hex(n, 32)),
  "semver: SemVer": (n: number) => new SemVer(`1.${n}.0`),
  "vscode-uri: URI": (n: number) => URI.file(`/${n}`),
  // In base 58, the larger of these two has one more digit and starts with a smaller one.
  "Solana web3.js: PublicKey": (n: number) => new PublicKey(new BN(58).pow(new BN(43)).addn(n - 10)),
  "Immutable.js: List": (n: number) => immutable.List([n]),
  "Immutable.js: Map": (n: number) => immutable.Map({ n }),
  "Immutable.js: OrderedMap": (n: number) => immutable.OrderedMap({ n }),
  "Immutable.js: Set": (n: number) => immutable.Set([n]),
  "Immutable.js: OrderedSet": (n: number) => immutable.OrderedSet([n]),
  "Immutable.js: Stack": (n: number) => immutable.Stack([n]),
  "Immutable.js: Record": (n: number) => Row({ n }),
  "Effect: Some, version 3": (n: number) => effect.Option.some(n),
  "Effect: Left, version 3": (n: number) => effect.Either.left(n),
  "Effect: Right, version 3": (n: number) => effect.Either.right(n),
  "Effect: Duration, version 3": (n: number) => effect.Duration.millis(n),
  "Effect: BigDecimal, version 3": (n: number) => effect.BigDecimal.fromBigInt(BigInt(n)),
  "Effect: HashMap, version 3": (n: number) => effect.HashMap.make(["n", n]),
  "Effect: HashSet, version 3": (n: number) => effect.HashSet.make(n),
  "Effect: Chunk, version 3": (n: number) => effect.Chunk.make(n),
  "Effect: Class, version 3": (n: number) => new Case({ n }),
  "Effect: TaggedClass, version 3": (n: number) => new Tagged({ n }),
  "Effect: Structural, version 3": (n: number) => new Shaped({ n }),
  "Effect: struct, version 3": (n: number) => effect.Data.struct({ n }),
  "Effect: Utc, version 3": (n: number) => effect.DateTime.unsafeMake(n),
  "Effect: Zoned, version 3": (n: number) => effect.DateTime.unsafeMakeZoned(n, { timeZone: 0 }),
  "Effect: Some, version 4": (n: number) => effect4.Option.some(n),
  "Effect: Duration, version 4": (n: number) => effect4.Duration.millis(n),
  "Effect: BigDecimal, version 4": (n: number) => effect4.BigDecimal.fromBigInt(BigInt(n)),
  "Effect: HashMap, version 4": (n: number) => effect4.HashMap.make(["n", n]),
  "Effect: HashSet, version 4": (n: number) => effect4.HashSet.make(n),
  "Effect: Chunk, version 4": (n: number) => effect4.Chunk.make(n),
  "Effect: Class, version 4": (n: number) => new Case4({ n }),
  "Effect: TaggedClass, version 4": (n: number) => new Tagged4({ n }),
  "Effect: Success, version 4": (n: number) => effect4.Result.succeed(n),
  "Effect: Failure, version 4": (n: number) => effect4.Result.fail(n),
  "Effect: Utc, version 4": (n: number) => effect4.DateTime.makeUnsafe(n),
  "Effect: Zoned, version 4": (n: number) => effect4.DateTime.makeZonedUnsafe(n, { timeZone: 0 }),
};

/** The names that templates mention besides their operands, for a sample of Effect 4 and for any other. */
export const scopes = { effect4: { ...effect4, Temporal }, other: { ...effect, Temporal } };

package dev.fieldscan.kotlin

import com.fasterxml.jackson.annotation.JsonProperty
import dev.fieldscan.At
import dev.fieldscan.DecodeWith
import dev.fieldscan.Decoder
import dev.fieldscan.Default
import dev.fieldscan.Epoch
import dev.fieldscan.Naming
import dev.fieldscan.OrEmbedded
import dev.fieldscan.Scan
import dev.fieldscan.Tag
import dev.fieldscan.Tolerant
import dev.fieldscan.reader.JsonReader
import java.time.Instant
import java.time.temporal.ChronoUnit
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

/** Kotlin puts an annotation on a parameter, a field or an accessor, and not on the component. */
class AnnotationsTest {
  @JvmRecord
  data class Paths(
      @At("a.plain") val plain: Int,
      @get:At("a.getter") val getter: Int,
      @param:At("a.parameter") val parameter: Int,
      @At("full_text", "text") val text: String,
      @At("tags[*].name") val tags: List<String>,
  )

  @Test
  fun `At gives a path wherever it is placed`() {
    val json =
        """{"a": {"plain": 1, "getter": 2, "parameter": 3}, "text": "t", "tags": [{"name": "x"}]}"""

    assertThat(scan<Paths>(json)).isEqualTo(Paths(1, 2, 3, "t", listOf("x")))
    assertThat(scan<Paths>(json.dropLast(1) + """, "full_text": "f"}""").text).isEqualTo("f")
  }

  class Upper : Decoder<String> {
    override fun decode(reader: JsonReader) = reader.nextString().uppercase()
  }

  object Length : Decoder<Int> {
    override fun decode(reader: JsonReader) = reader.nextString().length
  }

  @JvmRecord
  data class Decoded(
      @DecodeWith(Upper::class) val code: String,
      @DecodeWith(Length::class) val size: Int,
  )

  @Test
  fun `DecodeWith takes a class or an object`() {
    assertThat(scan<Decoded>("""{"code": "gb", "size": "four"}""")).isEqualTo(Decoded("GB", 4))
  }

  enum class State {
    IN_PROGRESS,
    @Tag("won't fix") DECLINED,
    UNKNOWN,
  }

  @Scan(naming = Naming.SNAKE_CASE)
  @JvmRecord
  data class Ticket(
      @Tolerant @Default("\"UNKNOWN\"") val state: State,
      @Tolerant @At("place.town") val town: String?,
      @Epoch(ChronoUnit.SECONDS) val pushedAt: Instant,
      @OrEmbedded val sizeBytes: Long,
  )

  @Test
  fun `odd values are read where a property asks for it`() {
    assertThat(
            scan<Ticket>(
                """{"state": "new", "place": [], "pushed_at": 86400, "size_bytes": "42"}"""
            )
        )
        .isEqualTo(Ticket(State.UNKNOWN, null, Instant.parse("1970-01-02T00:00:00Z"), 42))
  }

  @Test
  fun `an enum constant is read by the naming or by its Tag`() {
    val rest = """"pushed_at": 0, "size_bytes": 0"""

    assertThat(scan<Ticket>("""{"state": "in_progress", $rest}""").state)
        .isEqualTo(State.IN_PROGRESS)
    assertThat(scan<Ticket>("""{"state": "won't fix", $rest}""").state).isEqualTo(State.DECLINED)
  }

  @JvmRecord
  data class Migrated(
      @JsonProperty("retry_count") val retries: Int,
      @get:JsonProperty("log.level") val level: String,
      @field:JsonProperty("host_name") val host: String,
  )

  @Test
  fun `the name that Jackson is given is the key`() {
    assertThat(scan<Migrated>("""{"retry_count": 3, "log.level": "warn", "host_name": "h"}"""))
        .isEqualTo(Migrated(3, "warn", "h"))
  }
}

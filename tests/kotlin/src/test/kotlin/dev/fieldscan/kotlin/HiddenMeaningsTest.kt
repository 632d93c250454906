package dev.fieldscan.kotlin

import dev.fieldscan.At
import java.util.logging.Logger
import kotlin.time.Duration
import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatIllegalArgumentException
import org.junit.jupiter.api.Test

/** What a Kotlin class says that its Java record does not. */
class HiddenMeaningsTest {
  @JvmInline value class Id(val value: Long)

  @JvmRecord data class Wrapped(val id: Id)

  @JvmRecord data class Timed(val timeout: Duration)

  @JvmRecord data class Counted(val count: UInt)

  @Test
  fun `a plain wrapper is read as what it wraps`() {
    assertThat(scan<Wrapped>("""{"id": 7}""")).isEqualTo(Wrapped(Id(7)))
  }

  @Test
  fun `a value class whose bits are not its value is refused by name`() {
    assertThatIllegalArgumentException()
        .isThrownBy { scan<Timed>("""{"timeout": 30}""") }
        .withMessageContaining("kotlin.time.Duration")
    assertThatIllegalArgumentException()
        .isThrownBy { scan<Counted>("""{"count": -1}""") }
        .withMessageContaining("kotlin.UInt")
  }

  @JvmInline value class Timeout(private val value: Duration)

  @JvmInline value class Patience(val value: Timeout)

  @JvmRecord data class Nested(val patience: Patience)

  @JvmRecord data class Listed(val counts: List<UInt>)

  @JvmRecord data class Perhaps(val timeout: Duration?)

  @OptIn(ExperimentalUnsignedTypes::class) @JvmRecord data class Shorts(val all: UShortArray?)

  @Test
  fun `it is refused when wrapped, listed or nullable too`() {
    mapOf(
            Nested::class to "kotlin.time.Duration in",
            Listed::class to "kotlin.UInt",
            Perhaps::class to "kotlin.time.Duration",
            Shorts::class to "kotlin.UShortArray",
        )
        .forEach { (type, name) ->
          assertThatIllegalArgumentException()
              .isThrownBy { dev.fieldscan.Json.scanner(type.java) }
              .withMessageContaining(name)
        }
  }

  @JvmInline value class Name(val value: String)

  @JvmInline
  value class Age(val value: Int) {
    init {
      require(value >= 0)
    }
  }

  @JvmRecord data class Person(val id: Id, val name: Name, val nick: Name?, val age: Age)

  @Test
  fun `only a value class with an init block draws a warning`() {
    val warnings = warningsOf { scan<Person>("""{"id": 1, "name": "a", "age": 2}""") }
    assertThat(warnings.single()).contains("init block", "Age")
  }

  @JvmRecord data class Placed(@param:At("a.b") val id: Id, @param:Json("m") val n: Int)

  @Test
  fun `annotations count beside a value class`() {
    assertThat(scan<Placed>("""{"id": 1, "a": {"b": 2}, "n": 3, "m": 4}"""))
        .isEqualTo(Placed(Id(2), 4))
  }

  annotation class Json(val name: String)

  @JvmRecord data class Named(@property:Json(name = "user_id") val id: Int)

  @Test
  fun `a name on the property is the key`() {
    assertThat(scan<Named>("""{"id": 1, "user_id": 2}""")).isEqualTo(Named(2))
  }

  @JvmRecord data class Server(val port: Int = 8080)

  @Test
  fun `a default argument draws a warning`() {
    val warnings = warningsOf { scan<Server>("""{"port": 1}""") }
    assertThat(warnings.single()).contains("default arguments", "port")
  }

  private fun warningsOf(action: () -> Unit): List<String> {
    val warnings = mutableListOf<String>()
    val logger = Logger.getLogger("dev.fieldscan")
    logger.setFilter { !warnings.add(it.message) }
    try {
      action()
    } finally {
      logger.filter = null
    }
    return warnings
  }
}

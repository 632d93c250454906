package dev.fieldscan.kotlin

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

  annotation class Json(val name: String)

  @JvmRecord data class Named(@property:Json(name = "user_id") val id: Int)

  @Test
  fun `a name on the property is the key`() {
    assertThat(scan<Named>("""{"id": 1, "user_id": 2}""")).isEqualTo(Named(2))
  }

  @JvmRecord data class Server(val port: Int = 8080)

  @Test
  fun `a default argument draws a warning`() {
    val warnings = mutableListOf<String>()
    val logger = Logger.getLogger("dev.fieldscan")
    logger.setFilter { !warnings.add(it.message) }
    try {
      scan<Server>("""{"port": 1}""")
    } finally {
      logger.filter = null
    }
    assertThat(warnings.single()).contains("default arguments", "port")
  }
}

package dev.fieldscan.examples.spring.webhook;

import dev.fieldscan.At;
import dev.fieldscan.Scan;
import dev.fieldscan.examples.spring.FieldscanConfiguration;
import java.util.List;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Import;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Answers a repository's push webhook with the fields that it read. */
@SpringBootApplication
@Import(FieldscanConfiguration.class)
@RestController
public class WebhookService {
  @Scan
  record Push(@At("repository.full_name") String repo, @At("commits[*].id") List<String> ids) {}

  @PostMapping("/push")
  Push receive(@RequestBody Push push) {
    return push;
  }

  /** Listens on the loopback address, unless {@code --server.address} gives another. */
  public static void main(String[] args) {
    SpringApplication application = new SpringApplication(WebhookService.class);
    application.setDefaultProperties(Map.of("server.address", "127.0.0.1"));
    application.run(args);
  }
}

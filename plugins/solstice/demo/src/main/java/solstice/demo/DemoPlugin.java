package solstice.demo;

import dev.solstice.render.component.ComponentType;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class DemoPlugin {
    @Bean
    ComponentType<TodoList> demoTodo() {
        return new ComponentType<>("demoTodo", TodoList::new)
                .inPlugin("solstice/demo")
                .cacheable()
                .describedAs("A to-do list that visitors can add to.")
                .property(TodoList.MAX.describedAs("The most items that the list takes."))
                .member("items", TodoList::items)
                .handler("onAddItem", TodoList::add)
                .handler("onRemoveItem", TodoList::remove);
    }
}

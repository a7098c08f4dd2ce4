package dev.noodler.exchange.export;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.noodler.exchange.source.Outline;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Materials of one shape that may share a program. The first lends the code its names.
 *
 * @param restless constants to lift even where all members agree on them
 */
record Group(List<Outline> members, Set<Integer> restless) {
  /** A group for each shape. A material that does not share is only with its exact equals. */
  static List<Group> of(List<Outline> outlines, Function<Outline, Set<Integer>> restless) {
    return apart(outlines, each -> List.of(each.family(), each.shares() ? true : each.constants()))
        .stream()
        .map(
            members ->
                new Group(
                    members,
                    members.stream()
                        .filter(Outline::shares)
                        .flatMap(each -> restless.apply(each).stream())
                        .collect(toSet())))
        .toList();
  }

  Outline first() {
    return members.get(0);
  }

  /** By index, the constants that must be uniforms, each with the narrowest type that serves. */
  SortedMap<Integer, Type> lifted() {
    SortedMap<Integer, Type> lifted = new TreeMap<>();
    for (int i = 0; i < first().constants().size(); i++) {
      Value first = first().constants().get(i);
      boolean differs = restless.contains(i);
      boolean even = !differs && first.type() instanceof Type.Vector;
      for (Outline member : members) {
        Value value = member.constants().get(i);
        differs |= !value.equals(first);
        even &= value.isAll(value.get(0));
      }
      if (differs) {
        lifted.put(i, even ? ((Type.Vector) first.type()).withWidth(1) : first.type());
      }
    }
    return lifted;
  }

  /** The groups in which these constants can be compiled in. */
  List<Group> folding(Collection<Integer> constants) {
    Set<Integer> left = new HashSet<>(restless);
    left.removeAll(constants);
    return apart(members, each -> constants.stream().map(each.constants()::get).toList()).stream()
        .map(part -> new Group(part, left))
        .toList();
  }

  /** The groups whose members agree in something. */
  List<Group> by(Function<Outline, Object> trait) {
    return apart(members, trait).stream().map(part -> new Group(part, restless)).toList();
  }

  /** Each member as it would be compiled by itself. */
  List<Group> alone() {
    return members.stream().map(each -> new Group(List.of(each), Set.of())).toList();
  }

  private static Collection<List<Outline>> apart(
      List<Outline> outlines, Function<Outline, Object> trait) {
    return outlines.stream()
        .collect(groupingBy(trait, LinkedHashMap::new, Collectors.toList()))
        .values();
  }
}

namespace FleetActors.Scenarios;

internal abstract record HoconValue(SourceLine At);

/// <summary>A number, word or quoted string. The key that reads it decides which.</summary>
internal record HoconText(SourceLine At, string Text) : HoconValue(At);

/// <summary>As a key's value it takes back what was set before. Elsewhere it is the word.</summary>
internal sealed record HoconNull(SourceLine At) : HoconText(At, "null");

internal sealed record HoconList(SourceLine At, IReadOnlyList<HoconValue> Items) : HoconValue(At);

/// <param name="Fields">As written: a name may be dotted, or repeated.</param>
internal sealed record HoconObject(SourceLine At, IReadOnlyList<(string Name, HoconValue Value)> Fields) : HoconValue(At);

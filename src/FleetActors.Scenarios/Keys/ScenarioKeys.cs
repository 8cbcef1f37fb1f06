using System.Globalization;

namespace FleetActors.Scenarios;

/// <summary>The value of every key. The defaults file alone says which keys exist, and in which order they are written.</summary>
internal sealed class ScenarioKeys
{
    public const string DefaultsName = "The defaults";

    private static readonly Setting[] Defaults = DefaultsIn(ScenarioTemplates.Text(ScenarioTemplates.Defaults));
    private static readonly Lazy<Setting[]> Release1 = new(() => DefaultsIn(ScenarioTemplates.Release1));

    private readonly Setting[] defaults;
    private readonly Dictionary<string, Setting> settings;

    public ScenarioKeys()
        : this(Defaults)
    {
    }

    public ScenarioKeys(ScenarioKeys original)
    {
        defaults = original.defaults;
        settings = new(original.settings);
        EmptyFile = original.EmptyFile;
    }

    private ScenarioKeys(Setting[] defaults)
    {
        this.defaults = defaults;
        settings = defaults.ToDictionary(setting => setting.Key);
    }

    /// <summary>The name of the user's scenario file, if it sets no key.</summary>
    public string? EmptyFile { get; private set; }

    public static IEnumerable<string> Names => Defaults.Select(setting => setting.Key);

    public IEnumerable<Setting> All => Names.Select(key => settings[key]);

    public Setting this[string key] => settings[key];

    /// <summary>What a stored scenario is laid over, so that no later default can change an old run.</summary>
    public static ScenarioKeys OfRelease1() => new(Release1.Value);

    /// <summary>As everywhere in HOCON, groups merge and the last value of a key wins.</summary>
    public void Apply(string hocon, Source source)
    {
        var fields = HoconParser.Parse(hocon, source).Fields;
        EmptyFile ??= fields is [] && source.Precedence == Precedence.File ? source.Name : null;
        foreach (var (key, value) in fields.SelectMany(field => Flatten(field.Name, field.Value)))
        {
            if (value is HoconNull && (settings.ContainsKey(key) || Under(key).Any()))
            {
                Reset(key);
            }
            else if (value is not HoconObject || !Under(key).Any())
            {
                Set(key, value);
            }
        }
    }

    public void Set(string key, HoconValue value) =>
        settings[key] = settings.ContainsKey(key) ? new Setting(key, value)
        : throw value.At.Error(Under(key).Any()
            ? $"{key} is a group of keys. Set one of: {Words.List(Under(key).Select(setting => setting.Key))}."
            : $"unknown key {Words.Quote(key)}. The nearest known key is {Spelling.Nearest(key, Names)}.");

    /// <summary>Whether the user gave it another value than its default. A run's own file gives every key.</summary>
    public bool IsChanged(string key) => this[key].Given && !AreAlike(this[key].Value, Defaults.First(other => other.Key == key).Value);

    /// <summary>Records what a key came to, for the resolved file.</summary>
    public void Resolve(string key, string text) => Set(key, new HoconText(this[key].Value.At, text));

    /// <summary>Whether the path names the key itself, or a group that holds it.</summary>
    public static bool IsWithin(string key, string path) => $"{key}.".StartsWith(path + ".", StringComparison.Ordinal);

    /// <summary>Gives a key, or all of a group, the default again.</summary>
    public void Reset(string key)
    {
        foreach (var setting in defaults.Where(setting => IsWithin(setting.Key, key)))
        {
            settings[setting.Key] = setting;
        }
    }

    /// <summary>5.0 is 5, 60m is 1h, and case does not count.</summary>
    private static bool AreAlike(HoconValue a, HoconValue b) => (a, b) switch
    {
        (HoconText x, HoconText y) => Meaning(x.Text).Equals(Meaning(y.Text)),
        (HoconList x, HoconList y) => x.Items.Count == y.Items.Count && x.Items.Zip(y.Items).All(pair => AreAlike(pair.First, pair.Second)),
        _ => false,
    };

    private static object Meaning(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number
        : (object?)Durations.TryParse(text) ?? text.ToUpperInvariant();

    private static Setting[] DefaultsIn(string hocon) =>
        [.. Flatten("", HoconParser.Parse(hocon, new Source(DefaultsName, Precedence.Defaults, new DiskFolder(""))))];

    private static IEnumerable<Setting> Under(string group) =>
        Defaults.Where(setting => setting.Key.StartsWith(group + ".", StringComparison.Ordinal));

    private static IEnumerable<Setting> Flatten(string key, HoconValue value) =>
        value is HoconObject { Fields.Count: > 0 } group
            ? group.Fields.SelectMany(field => Flatten(key == "" ? field.Name : $"{key}.{field.Name}", field.Value))
            : [new Setting(key, value)];
}

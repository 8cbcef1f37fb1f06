namespace FleetActors.Engine;

/// <summary>The keys that a cluster file gives. As everywhere in HOCON, the last value of a key wins.</summary>
internal sealed class ClusterKeys
{
    private const int MostMegabytes = 1;

    private static readonly string[] Names =
    [
        "host", "port", "client-port", "bind", "metrics-bind", "seeds", "threads", "insecure", "akka-log", "direct-links",
        "tls.certificate", "tls.key", "tls.password", "tls.authority",
    ];

    private readonly Dictionary<string, Setting> settings = [];
    private readonly string name;
    private readonly string folder;

    public ClusterKeys(string path)
    {
        if (!File.Exists(path))
        {
            throw new BadInputException($"There is no cluster file {Words.Quote(path)}. See docs/cluster.md for an example.");
        }

        var file = TextFile.Read(path, MostMegabytes);
        name = file.Name;
        folder = Path.GetDirectoryName(path)!;
        Add("", HoconParser.Parse(file.Text, Source.File(name, new DiskFolder(folder))));
    }

    public bool HasTls => settings.Keys.Any(key => key.StartsWith("tls.", StringComparison.Ordinal));

    public Setting? this[string key] => settings.GetValueOrDefault(key);

    public Setting Required(string key, string remedy) => this[key] ?? throw new BadInputException($"{name}: {key} is missing. {remedy}");

    public bool IsOn(string key) => this[key] switch
    {
        null => false,
        var flag when flag.Is("true") || flag.Is("on") || flag.Is("yes") => true,
        var flag when flag.Is("false") || flag.Is("off") || flag.Is("no") => false,
        var flag => throw flag.MustBe("true or false"),
    };

    /// <summary>The file that a key names, relative to the cluster file.</summary>
    public string PathOf(Setting file) =>
        Path.Combine(folder, file.Text("a file name")) is var path && File.Exists(path) ? path
        : throw file.Error($"names {Words.Quote(path)}, which is no file. Paths are relative to the cluster file.");

    private void Add(string prefix, HoconObject group)
    {
        foreach (var (field, value) in group.Fields)
        {
            var key = prefix + field;
            var meant = Array.FindAll(Names, known => ScenarioKeys.IsWithin(known, key));

            // A password may be that very word.
            if (value is HoconNull && meant is not ([] or ["tls.password"]))
            {
                Array.ForEach(meant, known => settings.Remove(known));
            }
            else if (Names.Contains(key))
            {
                settings[key] = new Setting(key, value);
            }
            else if (value is HoconObject inner)
            {
                Add(key + ".", inner);
            }
            else
            {
                throw value.At.Error(key == "tls"
                    ? "tls is a group of keys. Write tls { certificate = FILE, key = FILE, authority = FILE }."
                    : $"unknown key {Words.Quote(key)}. The nearest known key is {Spelling.Nearest(key, Names)}.");
            }
        }
    }
}

package data

import (
	"context"
	"os"
	"strings"

	"riskscope/data/internal/account"
	"riskscope/data/internal/container"
	"riskscope/data/internal/holdings"
	"riskscope/model/study"
)

// Apply applies a setting to a scenario. The weights and the groups may be given
// as the name of a file, in any container that prices come in.
func Apply(ctx context.Context, setting study.Setting, s study.Scenario, text string) (study.Scenario, error) {
	takesFile := setting.Name == "weights" || setting.Name == "groups"
	if !takesFile || !namesFile(text) {
		return setting.Apply(s, text)
	}
	raw, err := open(ctx, text, nil)
	if err != nil {
		return s, err
	}
	if setting.Name == "weights" {
		s.Weights, err = readWeights(ctx, text, raw)
	} else {
		s.Groups, err = readGroups(ctx, text, raw)
	}
	return s, err
}

// namesFile reports a file that exists, or a name that looks like one and not like a typed list.
func namesFile(text string) bool {
	info, err := os.Stat(text)
	exists := err == nil && !info.IsDir()
	return exists || Readable(text) && !strings.Contains(text, "=")
}

func readWeights(ctx context.Context, path string, raw []byte) ([]study.Amount, error) {
	file := account.New(path)
	grid, err := container.Read(ctx, raw, container.Options{}, file)
	if err != nil {
		return nil, file.Fail(err)
	}
	weights, err := holdings.Weights(grid, file)
	if err != nil {
		return nil, file.Fail(err)
	}
	return weights, nil
}

func readGroups(ctx context.Context, path string, raw []byte) ([]study.Member, error) {
	file := account.New(path)
	grid, err := container.Read(ctx, raw, container.Options{}, file)
	if err != nil {
		return nil, file.Fail(err)
	}
	members, err := holdings.Groups(grid)
	if err != nil {
		return nil, file.Fail(err)
	}
	return members, nil
}
